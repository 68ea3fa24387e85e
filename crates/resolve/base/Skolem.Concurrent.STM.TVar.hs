{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Concurrent.STM.TVar where

import Skolem.Base (Eq, Type)

data TVar :: Type -> Type

instance Eq (TVar a)
