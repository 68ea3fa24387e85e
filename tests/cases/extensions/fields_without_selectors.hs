{-# LANGUAGE NoFieldSelectors, OverloadedRecordDot #-}
module FieldsWithoutSelectors where

data Person = Person {name :: String, home :: Town}
data Town = Town {size :: Int}

name :: Person -> Int
name person = length person.name + person.home.size

sizes :: [Person] -> [Int]
sizes = map (.home.size)

renamed :: Person -> Person
renamed person = person {name = "Ada"}

composed = not . not

gone = size -- error: unbound-name
