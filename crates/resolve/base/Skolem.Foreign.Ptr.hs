{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Foreign.Ptr where

import Data.Bits (Bits, FiniteBits)
import Skolem.Base (Bounded, Enum, Eq, Int, Integral, Num, Ord, Read, Real, Show, Word)
import Skolem.Data (Data)

newtype IntPtr = IntPtr Int
newtype WordPtr = WordPtr Word

instance Bits IntPtr
instance Bits WordPtr
instance Bounded IntPtr
instance Bounded WordPtr
instance Data IntPtr
instance Data WordPtr
instance Enum IntPtr
instance Enum WordPtr
instance Eq IntPtr
instance Eq WordPtr
instance FiniteBits IntPtr
instance FiniteBits WordPtr
instance Integral IntPtr
instance Integral WordPtr
instance Num IntPtr
instance Num WordPtr
instance Ord IntPtr
instance Ord WordPtr
instance Read IntPtr
instance Read WordPtr
instance Real IntPtr
instance Real WordPtr
instance Show IntPtr
instance Show WordPtr
