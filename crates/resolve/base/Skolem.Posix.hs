{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Posix where

import Data.Bits (Bits, FiniteBits)
import Foreign.Storable (Storable)
import Skolem.Base (Bounded, Enum, Eq, Integral, Num, Ord, Read, Real, Show)

data CGid
data CUid

instance Bits CGid
instance Bits CUid
instance Bounded CGid
instance Bounded CUid
instance Enum CGid
instance Enum CUid
instance Eq CGid
instance Eq CUid
instance FiniteBits CGid
instance FiniteBits CUid
instance Integral CGid
instance Integral CUid
instance Num CGid
instance Num CUid
instance Ord CGid
instance Ord CUid
instance Read CGid
instance Read CUid
instance Real CGid
instance Real CUid
instance Show CGid
instance Show CUid
instance Storable CGid
instance Storable CUid
