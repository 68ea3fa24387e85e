{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent.MVar where

import Skolem.Base (Bool, Eq, IO, Maybe, Type)

-- unsupported: mkWeakMVar

data MVar :: Type -> Type

addMVarFinalizer :: MVar a -> IO () -> IO ()
isEmptyMVar :: MVar a -> IO Bool
modifyMVar, modifyMVarMasked :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVarMasked_, modifyMVar_ :: MVar a -> (a -> IO a) -> IO ()
newEmptyMVar :: IO (MVar a)
newMVar :: a -> IO (MVar a)
putMVar :: MVar a -> a -> IO ()
readMVar, takeMVar :: MVar a -> IO a
swapMVar :: MVar a -> a -> IO a
tryPutMVar :: MVar a -> a -> IO Bool
tryReadMVar, tryTakeMVar :: MVar a -> IO (Maybe a)
withMVar, withMVarMasked :: MVar a -> (a -> IO b) -> IO b

instance Eq (MVar a)
