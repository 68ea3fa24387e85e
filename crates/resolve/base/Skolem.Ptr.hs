{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Ptr where

import Skolem.Base (Eq, Ord, Show, Type)

data FunPtr :: Type -> Type
type role FunPtr phantom
data Ptr :: Type -> Type
type role Ptr phantom

instance Eq (FunPtr a)
instance Eq (Ptr a)
instance Ord (FunPtr a)
instance Ord (Ptr a)
instance Show (FunPtr a)
instance Show (Ptr a)
