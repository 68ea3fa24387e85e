{-# LANGUAGE PartialTypeSignatures, NamedWildCards #-}
module MisplacedWildcards where

notLast :: (_, Eq a) => a -> a -- error: misplaced-wildcard
notLast x = x

nested :: Bool -> (_ => a) -- error: misplaced-wildcard
nested = undefined

named :: _c => a -> a -- error: misplaced-wildcard
named x = x

class Method a where
  method :: a -> _ -- error: misplaced-wildcard

-- Where no wildcard may stand, it is an ordinary variable.
data Box _a = Box _a
