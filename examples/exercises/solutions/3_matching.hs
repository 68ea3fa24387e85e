-- Solution to exercise 3: equality witnesses.
{-# LANGUAGE GADTs #-}
module Matching where

data Equal a b where
  Refl :: Equal a a

symmetric :: Equal a b -> Equal b a
symmetric Refl = Refl

transitive :: Equal a b -> Equal b c -> Equal a c
transitive Refl Refl = Refl

data Rep a where
  RInt  :: Rep Int
  RList :: Rep a -> Rep [a]

same :: Rep a -> Rep b -> Maybe (Equal a b)
same RInt      RInt      = Just Refl
same (RList a) (RList b) = case same a b of
  Just Refl -> Just Refl
  Nothing   -> Nothing
same _         _         = Nothing

-- Return the value if the two types are the same.
cast :: Rep a -> Rep b -> a -> Maybe b
cast from to x = case same from to of
  Just Refl -> Just x
  Nothing   -> Nothing
