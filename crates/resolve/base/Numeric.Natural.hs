{-# LANGUAGE NoImplicitPrelude #-}
module Numeric.Natural where

import Skolem.Base (Enum, Eq, Integral, Num, Ord, Read, Real, Show)

data Natural

instance Enum Natural
instance Eq Natural
instance Integral Natural
instance Num Natural
instance Ord Natural
instance Read Natural
instance Real Natural
instance Show Natural
