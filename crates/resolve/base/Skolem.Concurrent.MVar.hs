{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Concurrent.MVar where

import Skolem.Base (Eq, Type)

data MVar :: Type -> Type

instance Eq (MVar a)
