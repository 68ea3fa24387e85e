{-# LANGUAGE NoImplicitPrelude #-}
module Data.Text.Lazy.Builder.Int where

import Data.Text.Lazy.Builder (Builder)
import Skolem.Base (Integral)

decimal, hexadecimal :: Integral a => a -> Builder
