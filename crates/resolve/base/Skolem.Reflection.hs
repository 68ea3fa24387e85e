{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Reflection where

import Data.Type.Equality (TestEquality)
import Skolem.Base (Eq, Ord, Show)

data SomeTypeRep where
  SomeTypeRep :: forall k (a :: k). !(TypeRep a) -> SomeTypeRep
data TyCon
data TypeRep (a :: k)
type role TypeRep nominal

instance Eq SomeTypeRep
instance Eq TyCon
instance Eq (TypeRep a)
instance Ord SomeTypeRep
instance Ord TyCon
instance Ord (TypeRep a)
instance Show SomeTypeRep
instance Show TyCon
instance Show (TypeRep a)
instance TestEquality TypeRep
