{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Literals where

import Skolem.Base (Enum, Eq, Integral, Num, Ord, Read, Real, Show)

type Nat = Natural
data Natural
data Symbol

instance Enum Natural
instance Eq Natural
instance Integral Natural
instance Num Natural
instance Ord Natural
instance Read Natural
instance Real Natural
instance Show Natural
