{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Array.IArray where

import Data.Ix (Ix)
import Skolem.Array (Array)
import Skolem.Base (Type)

class IArray (a :: Type -> Type -> Type) e where
  bounds :: Ix i => a i e -> (i, i)

instance IArray Array e
