{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Char (chr, eqChar, neChar) where

import Data.Char (chr)
import GHC.Base (eqChar, neChar)
