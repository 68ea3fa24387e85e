{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent.MVar (module Control.Concurrent.MVar, MVar) where

import Skolem.Base (Bool, IO, Maybe)
import Skolem.Concurrent.MVar (MVar)
import System.Mem.Weak (Weak)

addMVarFinalizer :: MVar a -> IO () -> IO ()
isEmptyMVar :: MVar a -> IO Bool
mkWeakMVar :: MVar a -> IO () -> IO (Weak (MVar a))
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
