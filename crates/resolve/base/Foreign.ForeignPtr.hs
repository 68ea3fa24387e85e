{-# LANGUAGE NoImplicitPrelude #-}
module Foreign.ForeignPtr (module Foreign.ForeignPtr, ForeignPtr) where

import Foreign.Storable (Storable)
import Skolem.Array.Unsafe (ForeignPtr)
import Skolem.Base (IO, Int)
import Skolem.Ptr (FunPtr, Ptr)

type FinalizerEnvPtr env a = FunPtr (Ptr env -> Ptr a -> IO ())
type FinalizerPtr a = FunPtr (Ptr a -> IO ())

addForeignPtrFinalizer :: FinalizerPtr a -> ForeignPtr a -> IO ()
addForeignPtrFinalizerEnv :: FinalizerEnvPtr env a -> Ptr env -> ForeignPtr a -> IO ()
castForeignPtr :: ForeignPtr a -> ForeignPtr b
finalizeForeignPtr :: ForeignPtr a -> IO ()
mallocForeignPtr :: Storable a => IO (ForeignPtr a)
mallocForeignPtrArray :: Storable a => Int -> IO (ForeignPtr a)
mallocForeignPtrArray0 :: Storable a => Int -> IO (ForeignPtr a)
mallocForeignPtrBytes :: Int -> IO (ForeignPtr a)
newForeignPtr :: FinalizerPtr a -> Ptr a -> IO (ForeignPtr a)
newForeignPtrEnv :: FinalizerEnvPtr env a -> Ptr env -> Ptr a -> IO (ForeignPtr a)
newForeignPtr_ :: Ptr a -> IO (ForeignPtr a)
plusForeignPtr :: ForeignPtr a -> Int -> ForeignPtr b
touchForeignPtr :: ForeignPtr a -> IO ()
withForeignPtr :: ForeignPtr a -> (Ptr a -> IO b) -> IO b
