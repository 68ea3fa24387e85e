{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Array where

import Data.Ix (Ix)
import Skolem.Base (Eq, Foldable, Functor, Ord, Read, Show, Traversable, Type)

data Array :: Type -> Type -> Type
type role Array nominal representational

instance (Ix i, Eq e) => Eq (Array i e)
instance Foldable (Array i)
instance Functor (Array i)
instance (Ix i, Ord e) => Ord (Array i e)
instance (Ix a, Read a, Read b) => Read (Array a b)
instance (Ix a, Show a, Show b) => Show (Array a b)
instance Ix i => Traversable (Array i)
