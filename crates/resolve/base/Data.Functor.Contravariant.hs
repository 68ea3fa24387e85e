{-# LANGUAGE NoImplicitPrelude #-}
module Data.Functor.Contravariant where

import Data.Functor.Compose (Compose)
import Data.Functor.Const (Const)
import Data.Functor.Product (Product)
import Data.Functor.Sum (Sum)
import Data.Monoid (Alt)
import Data.Proxy (Proxy)
import Skolem.Arrow (Category)
import Skolem.Base (Bool, Eq, Floating, Fractional, Functor, Monoid, Num, Ord, Ordering, Semigroup)

infixl 4 $<, >$$<, >$<, >$

class Contravariant f where
  contramap :: (a' -> a) -> f a -> f a'
  (>$) :: b -> f b -> f a

newtype Predicate a = Predicate {getPredicate :: a -> Bool}
newtype Comparison a = Comparison {getComparison :: a -> a -> Ordering}
newtype Equivalence a = Equivalence {getEquivalence :: a -> a -> Bool}
newtype Op a b = Op {getOp :: b -> a}

($<) :: Contravariant f => f b -> b -> f a
(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
(>$<) :: Contravariant f => (a -> b) -> f b -> f a
comparisonEquivalence :: Comparison a -> Equivalence a
defaultComparison :: Ord a => Comparison a
defaultEquivalence :: Eq a => Equivalence a
phantom :: (Functor f, Contravariant f) => f a -> f b

instance Contravariant f => Contravariant (Alt f)
instance Contravariant Comparison
instance (Functor f, Contravariant g) => Contravariant (Compose f g)
instance Contravariant (Const a)
instance Contravariant Equivalence
instance Contravariant (Op a)
instance Contravariant Predicate
instance (Contravariant f, Contravariant g) => Contravariant (Product f g)
instance Contravariant Proxy
instance (Contravariant f, Contravariant g) => Contravariant (Sum f g)
instance Monoid (Comparison a)
instance Semigroup (Comparison a)
instance Monoid (Equivalence a)
instance Semigroup (Equivalence a)
instance Category Op
instance Floating a => Floating (Op a b)
instance Fractional a => Fractional (Op a b)
instance Monoid a => Monoid (Op a b)
instance Num a => Num (Op a b)
instance Semigroup a => Semigroup (Op a b)
instance Monoid (Predicate a)
instance Semigroup (Predicate a)
