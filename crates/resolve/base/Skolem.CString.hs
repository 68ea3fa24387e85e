{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.CString where

import Data.Int (Int8)
import Skolem.Base (Bounded, Enum, Eq, Int, Integral, Num, Ord, Read, Real, Show)
import Skolem.Ptr (Ptr)

newtype CChar = CChar Int8
type CString = Ptr CChar
type CStringLen = (Ptr CChar, Int)

instance Bounded CChar
instance Enum CChar
instance Eq CChar
instance Integral CChar
instance Num CChar
instance Ord CChar
instance Read CChar
instance Real CChar
instance Show CChar
