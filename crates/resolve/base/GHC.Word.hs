{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Word (module GHC.Word, module Data.Word, eqWord, geWord, gtWord, leWord, ltWord, neWord) where

import Data.Word
import GHC.Base (eqWord, geWord, gtWord, leWord, ltWord, neWord)
import Skolem.Base (Bool)

eqWord16, geWord16, gtWord16, leWord16, ltWord16, neWord16 :: Word16 -> Word16 -> Bool
eqWord32, geWord32, gtWord32, leWord32, ltWord32, neWord32 :: Word32 -> Word32 -> Bool
eqWord64, geWord64, gtWord64, leWord64, ltWord64, neWord64 :: Word64 -> Word64 -> Bool
eqWord8, geWord8, gtWord8, leWord8, ltWord8, neWord8 :: Word8 -> Word8 -> Bool
