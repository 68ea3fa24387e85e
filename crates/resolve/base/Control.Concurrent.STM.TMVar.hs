{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent.STM.TMVar where

import Control.Monad.STM (STM)
import Skolem.Base (Bool, Eq, IO, Maybe, Type)
import System.Mem.Weak (Weak)

-- newer: writeTMVar

data TMVar :: Type -> Type

isEmptyTMVar :: TMVar a -> STM Bool
mkWeakTMVar :: TMVar a -> IO () -> IO (Weak (TMVar a))
newEmptyTMVar :: STM (TMVar a)
newEmptyTMVarIO :: IO (TMVar a)
newTMVar :: a -> STM (TMVar a)
newTMVarIO :: a -> IO (TMVar a)
putTMVar :: TMVar a -> a -> STM ()
readTMVar, takeTMVar :: TMVar a -> STM a
swapTMVar :: TMVar a -> a -> STM a
tryPutTMVar :: TMVar a -> a -> STM Bool
tryReadTMVar, tryTakeTMVar :: TMVar a -> STM (Maybe a)

writeTMVar :: TMVar a -> a -> STM ()

instance Eq (TMVar a)
