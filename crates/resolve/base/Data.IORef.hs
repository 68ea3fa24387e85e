{-# LANGUAGE NoImplicitPrelude #-}
module Data.IORef where

import Skolem.Base (Eq, IO, Type)
import System.Mem.Weak (Weak)

data IORef :: Type -> Type

atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicWriteIORef, writeIORef :: IORef a -> a -> IO ()
mkWeakIORef :: IORef a -> IO () -> IO (Weak (IORef a))
modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
newIORef :: a -> IO (IORef a)
readIORef :: IORef a -> IO a

instance Eq (IORef a)
