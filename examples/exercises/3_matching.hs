-- Exercise 3: equality witnesses. Fill the holes.
{-# LANGUAGE GADTs #-}
module Matching where

data Equal a b where
  Refl :: Equal a a

symmetric :: Equal a b -> Equal b a
symmetric proof = _symmetric -- error: typed-hole

transitive :: Equal a b -> Equal b c -> Equal a c
transitive first second = _transitive -- error: typed-hole

data Rep a where
  RInt  :: Rep Int
  RList :: Rep a -> Rep [a]

same :: Rep a -> Rep b -> Maybe (Equal a b)
same RInt      RInt      = Just Refl
same (RList a) (RList b) = _lists -- error: typed-hole
same _         _         = Nothing

-- Return the value if the two types are the same.
cast :: Rep a -> Rep b -> a -> Maybe b
cast from to x = _cast -- error: typed-hole
