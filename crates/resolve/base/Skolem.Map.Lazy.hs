{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.Map.Lazy where

import Skolem.Base (Eq, Foldable, Functor, Monoid, Ord, Read, Semigroup, Show, Traversable, Type)
import Skolem.IsList (IsList (Item))

data Map :: Type -> Type -> Type
type role Map nominal representational

instance (Eq k, Eq a) => Eq (Map k a)
instance Foldable (Map k)
instance Functor (Map k)
instance Ord k => IsList (Map k v) where
  type Item (Map k v) = (k, v)
instance Ord k => Monoid (Map k v)
instance (Ord k, Ord v) => Ord (Map k v)
instance (Ord k, Read k, Read e) => Read (Map k e)
instance Ord k => Semigroup (Map k v)
instance (Show k, Show a) => Show (Map k a)
instance Traversable (Map k)
