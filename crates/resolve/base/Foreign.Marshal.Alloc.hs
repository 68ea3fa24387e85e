{-# LANGUAGE NoImplicitPrelude #-}
module Foreign.Marshal.Alloc where

import Foreign.ForeignPtr (FinalizerPtr)
import Foreign.Storable (Storable)
import Skolem.Base (IO, Int)
import Skolem.Ptr (Ptr)

alloca :: Storable a => (Ptr a -> IO b) -> IO b
allocaBytes :: Int -> (Ptr a -> IO b) -> IO b
allocaBytesAligned :: Int -> Int -> (Ptr a -> IO b) -> IO b
calloc :: Storable a => IO (Ptr a)
callocBytes :: Int -> IO (Ptr a)
finalizerFree :: FinalizerPtr a
free :: Ptr a -> IO ()
malloc :: Storable a => IO (Ptr a)
mallocBytes :: Int -> IO (Ptr a)
realloc :: forall a b. Storable b => Ptr a -> IO (Ptr b)
reallocBytes :: Ptr a -> Int -> IO (Ptr a)
