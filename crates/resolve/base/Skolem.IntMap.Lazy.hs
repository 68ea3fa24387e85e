{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.IntMap.Lazy where

import Skolem.Base (Eq, Foldable, Functor, Monoid, Ord, Read, Semigroup, Show, Traversable, Type)
import Skolem.IntSet (Key)
import Skolem.IsList (IsList (Item))

data IntMap :: Type -> Type

instance Eq a => Eq (IntMap a)
instance Foldable IntMap
instance Functor IntMap
instance IsList (IntMap a) where
  type Item (IntMap a) = (Key, a)
instance Monoid (IntMap a)
instance Ord a => Ord (IntMap a)
instance Read e => Read (IntMap e)
instance Semigroup (IntMap a)
instance Show a => Show (IntMap a)
instance Traversable IntMap
