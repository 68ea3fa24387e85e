{-# LANGUAGE NoImplicitPrelude #-}
module Foreign.Ptr (module Foreign.Ptr, FunPtr, IntPtr (..), Ptr, WordPtr (..)) where

import Skolem.Base (IO, Int)
import Skolem.Foreign.Ptr (IntPtr (..), WordPtr (..))
import Skolem.Ptr (FunPtr, Ptr)

alignPtr :: Ptr a -> Int -> Ptr a
castFunPtr :: FunPtr a -> FunPtr b
castFunPtrToPtr :: FunPtr a -> Ptr b
castPtr :: Ptr a -> Ptr b
castPtrToFunPtr :: Ptr a -> FunPtr b
freeHaskellFunPtr :: FunPtr a -> IO ()
intPtrToPtr :: IntPtr -> Ptr a
minusPtr :: Ptr a -> Ptr b -> Int
nullFunPtr :: FunPtr a
nullPtr :: Ptr a
plusPtr :: Ptr a -> Int -> Ptr b
ptrToIntPtr :: Ptr a -> IntPtr
ptrToWordPtr :: Ptr a -> WordPtr
wordPtrToPtr :: WordPtr -> Ptr a
