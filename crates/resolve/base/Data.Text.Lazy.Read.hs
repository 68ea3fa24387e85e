{-# LANGUAGE NoImplicitPrelude #-}
module Data.Text.Lazy.Read where

import Skolem.Base (Double, Fractional, Integral, Num)
import Skolem.Text.Lazy (Text)
import Skolem.Text.Read (IReader)

type Reader a = IReader Text a

decimal, hexadecimal :: Integral a => Reader a
double :: Reader Double
rational :: Fractional a => Reader a
signed :: Num a => Reader a -> Reader a
