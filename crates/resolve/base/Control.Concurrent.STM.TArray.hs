{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent.STM.TArray where

import Control.Monad.STM (STM)
import Data.Array.MArray (MArray)
import Data.Ix (Ix)
import Skolem.Base (Eq, Type)

data TArray :: Type -> Type -> Type
type role TArray nominal representational

instance Ix i => Eq (TArray i e)
instance MArray TArray e STM
