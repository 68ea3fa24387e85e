{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.Array.Unsafe where

import Data.Array.MArray (MArray)
import Foreign.Storable (Storable)
import Skolem.Base (Eq, IO, Ord, Show, Type)
import Skolem.Data (Data)

data ForeignPtr :: Type -> Type
type role ForeignPtr phantom
data StorableArray :: Type -> Type -> Type

instance Data a => Data (ForeignPtr a)
instance Eq (ForeignPtr a)
instance Storable e => MArray StorableArray e IO
instance Ord (ForeignPtr a)
instance Show (ForeignPtr a)
