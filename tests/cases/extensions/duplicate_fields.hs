{-# LANGUAGE DuplicateRecordFields #-}
module DuplicateFields (Person (..), Pet (..)) where

data Person = Person {name :: String, age :: Int}
data Pet = Pet {name :: Char, legs :: Int}

greet :: Person -> String
greet Person {name = called} = called

cat :: Pet
cat = Pet {name = 'c', legs = 4}

byItsFields pet = pet {name = 'd', legs = 3}

byItsRecord pet = (pet :: Pet) {name = 'd'}

byItsSignature :: Pet -> Pet
byItsSignature pet = pet {name = 'd'}

selected person = length (name (person :: Person))

unclear person = name person -- error: ambiguous-name
