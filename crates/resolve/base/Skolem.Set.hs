{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.Set where

import Skolem.Base (Eq, Foldable, Monoid, Ord, Read, Semigroup, Show, Type)
import Skolem.IsList (IsList (Item))

data Set :: Type -> Type
type role Set nominal

instance Eq a => Eq (Set a)
instance Foldable Set
instance Ord a => IsList (Set a) where
  type Item (Set a) = a
instance Ord a => Monoid (Set a)
instance Ord a => Ord (Set a)
instance (Read a, Ord a) => Read (Set a)
instance Ord a => Semigroup (Set a)
instance Show a => Show (Set a)
