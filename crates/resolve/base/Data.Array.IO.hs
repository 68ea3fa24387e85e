{-# LANGUAGE NoImplicitPrelude #-}
module Data.Array.IO (module Data.Array.IO, module Data.Array.MArray) where

import Data.Array.MArray
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import Skolem.Base (Bool, Char, Double, Eq, Float, IO, Int, Type, Word)
import Skolem.IO (Handle)
import Skolem.Ptr (FunPtr, Ptr)

data IOArray :: Type -> Type -> Type
type role IOArray nominal representational
data IOUArray :: Type -> Type -> Type
type role IOUArray nominal nominal

hGetArray :: Handle -> IOUArray Int Word8 -> Int -> IO Int
hPutArray :: Handle -> IOUArray Int Word8 -> Int -> IO ()

instance Eq (IOArray i e)
instance Eq (IOUArray i e)
instance MArray IOArray e IO
instance MArray IOUArray Bool IO
instance MArray IOUArray Char IO
instance MArray IOUArray Double IO
instance MArray IOUArray Float IO
instance MArray IOUArray (FunPtr a) IO
instance MArray IOUArray Int IO
instance MArray IOUArray Int16 IO
instance MArray IOUArray Int32 IO
instance MArray IOUArray Int64 IO
instance MArray IOUArray Int8 IO
instance MArray IOUArray (Ptr a) IO
instance MArray IOUArray Word IO
instance MArray IOUArray Word16 IO
instance MArray IOUArray Word32 IO
instance MArray IOUArray Word64 IO
instance MArray IOUArray Word8 IO
