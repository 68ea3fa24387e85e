{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Int (module GHC.Int, module Data.Int, eqInt, geInt, gtInt, leInt, ltInt, neInt) where

import Data.Int
import GHC.Base (eqInt, geInt, gtInt, leInt, ltInt, neInt)
import Skolem.Base (Bool)

eqInt16, geInt16, gtInt16, leInt16, ltInt16, neInt16 :: Int16 -> Int16 -> Bool
eqInt32, geInt32, gtInt32, leInt32, ltInt32, neInt32 :: Int32 -> Int32 -> Bool
eqInt64, geInt64, gtInt64, leInt64, ltInt64, neInt64 :: Int64 -> Int64 -> Bool
eqInt8, geInt8, gtInt8, leInt8, ltInt8, neInt8 :: Int8 -> Int8 -> Bool
