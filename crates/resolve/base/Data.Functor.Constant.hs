{-# LANGUAGE NoImplicitPrelude #-}
module Data.Functor.Constant where

import Data.Bifunctor (Bifunctor)
import Skolem.Base (Applicative, Eq, Foldable, Functor, Monoid, Ord, Read, Semigroup, Show, Traversable)
import Skolem.Lifted (Eq1, Ord1, Read1, Show1)

newtype Constant a b = Constant {getConstant :: a}

instance Monoid a => Applicative (Constant a)
instance Bifunctor Constant
instance Eq a => Eq (Constant a b)
instance Eq a => Eq1 (Constant a)
instance Foldable (Constant a)
instance Functor (Constant a)
instance Monoid a => Monoid (Constant a b)
instance Ord a => Ord (Constant a b)
instance Ord a => Ord1 (Constant a)
instance Read a => Read (Constant a b)
instance Read a => Read1 (Constant a)
instance Semigroup a => Semigroup (Constant a b)
instance Show a => Show (Constant a b)
instance Show a => Show1 (Constant a)
instance Traversable (Constant a)
