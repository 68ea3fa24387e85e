{-# LANGUAGE QuantifiedConstraints, UndecidableInstances, RankNTypes, ConstraintKinds, GADTs, FlexibleContexts #-}
{-# LANGUAGE UndecidableSuperClasses, AllowAmbiguousTypes #-}
data Rose f a = Rose a (f (Rose f a))

instance (Eq a, forall b. Eq b => Eq (f b)) => Eq (Rose f a) where
  Rose a as == Rose b bs = a == b && as == bs

ofLists :: Rose [] Int -> Bool
ofLists rose = rose == rose

passedOn :: (forall b. Eq b => Eq (f b)) => Rose f Int -> Bool
passedOn rose = rose == rose

bySuperclass :: (forall b. Ord (f b)) => f a -> Bool
bySuperclass x = x == x

data Dict c where Dict :: c => Dict c

implied :: (forall b. c b => Show b, c a) => Dict (c a) -> a -> String
implied _ = show

everyType :: (forall b. b ~ Bool) => a -> Bool
everyType x = not x

ofActions :: Rose IO Int -> Bool
ofActions rose = rose == rose -- error: missing-instance

premiseIsMissing :: (forall b. Eq b => Eq (f b)) => f a -> Bool
premiseIsMissing x = x == x -- error: missing-constraint

circular :: (forall b. Eq (f b) => Eq (f b)) => f a -> Bool
circular x = x == x -- error: missing-constraint

class Endless [a] => Endless a where size :: a -> Int

nested :: Endless a => a -> Int
nested x = size [[x]]

inferred x = size x + size [x]

neverGiven :: Endless a => a -> Int
neverGiven x = size (Just x) -- error: missing-instance
