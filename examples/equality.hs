-- Equality witnesses: a value of type `Equal a b` is evidence that a and b are one type.
{-# LANGUAGE GADTs #-}
module Equality where

data Equal a b where
  Refl :: Equal a a

-- Matching on Refl turns the evidence into an equality that the checker can use.
cast :: Equal a b -> a -> b
cast Refl x = x

symmetric :: Equal a b -> Equal b a
symmetric Refl = Refl

transitive :: Equal a b -> Equal b c -> Equal a c
transitive Refl Refl = Refl

congruent :: Equal a b -> Equal (f a) (f b)
congruent Refl = Refl

-- Type constructors are injective. Type functions are not.
injective :: Equal [a] [b] -> Equal a b
injective Refl = Refl

-- Types as values, so that a program can compare them.
data Rep a where
  RInt  :: Rep Int
  RBool :: Rep Bool
  RList :: Rep a -> Rep [a]
  RPair :: Rep a -> Rep b -> Rep (a, b)

same :: Rep a -> Rep b -> Maybe (Equal a b)
same RInt        RInt        = Just Refl
same RBool       RBool       = Just Refl
same (RList a)   (RList b)   = congruent <$> same a b
same (RPair a b) (RPair c d) = do
  Refl <- same a c
  Refl <- same b d
  Just Refl
same _           _           = Nothing

-- Dynamic typing, with a checked cast.
data Dynamic where
  Dynamic :: Rep a -> a -> Dynamic

fromDynamic :: Rep a -> Dynamic -> Maybe a
fromDynamic wanted (Dynamic actual x) = do
  proof <- same actual wanted
  Just (cast proof x)
