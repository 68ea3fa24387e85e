{-# LANGUAGE NoImplicitPrelude #-}
module Data.IORef where

import Skolem.Base (Eq, IO, Type)

-- unsupported: mkWeakIORef

data IORef :: Type -> Type

atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicWriteIORef, writeIORef :: IORef a -> a -> IO ()
modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
newIORef :: a -> IO (IORef a)
readIORef :: IORef a -> IO a

instance Eq (IORef a)
