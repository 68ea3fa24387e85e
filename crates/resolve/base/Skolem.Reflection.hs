{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Reflection where

import Data.Type.Equality (TestEquality)
import Skolem.Base (Eq, Ord, Show)
import Skolem.Literals (Symbol)

data SomeTypeRep where
  SomeTypeRep :: forall k (a :: k). !(TypeRep a) -> SomeTypeRep
data TyCon
data TypeRep (a :: k)
type role TypeRep nominal

type family IsApplication (a :: k) :: Symbol where
  IsApplication (_ _) = "an application, which Con does not match"
  IsApplication _ = ""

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
