{-# LANGUAGE NoImplicitPrelude #-}
module Data.Text.Read (module Data.Text.Read, Reader) where

import Skolem.Base (Double, Fractional, Integral, Num)
import Skolem.Text.Read (Reader)

decimal, hexadecimal :: Integral a => Reader a
double :: Reader Double
rational :: Fractional a => Reader a
signed :: Num a => Reader a -> Reader a
