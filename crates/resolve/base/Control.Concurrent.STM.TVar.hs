{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent.STM.TVar (module Control.Concurrent.STM.TVar, TVar) where

import Control.Monad.STM (STM)
import Skolem.Base (Bool, IO, Int)
import Skolem.Concurrent.STM.TVar (TVar)
import System.Mem.Weak (Weak)

mkWeakTVar :: TVar a -> IO () -> IO (Weak (TVar a))
modifyTVar, modifyTVar' :: TVar a -> (a -> a) -> STM ()
newTVar :: a -> STM (TVar a)
newTVarIO :: a -> IO (TVar a)
readTVar :: TVar a -> STM a
readTVarIO :: TVar a -> IO a
registerDelay :: Int -> IO (TVar Bool)
stateTVar :: TVar s -> (s -> (a, s)) -> STM a
swapTVar :: TVar a -> a -> STM a
writeTVar :: TVar a -> a -> STM ()
