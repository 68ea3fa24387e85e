{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent.STM.TBQueue where

import Control.Monad.STM (STM)
import Skolem.Base (Bool, Eq, IO, Maybe, Type)
import Skolem.Literals (Natural)

data TBQueue :: Type -> Type

flushTBQueue :: TBQueue a -> STM [a]
isEmptyTBQueue, isFullTBQueue :: TBQueue a -> STM Bool
lengthTBQueue :: TBQueue a -> STM Natural
newTBQueue :: Natural -> STM (TBQueue a)
newTBQueueIO :: Natural -> IO (TBQueue a)
peekTBQueue, readTBQueue :: TBQueue a -> STM a
tryPeekTBQueue, tryReadTBQueue :: TBQueue a -> STM (Maybe a)
unGetTBQueue, writeTBQueue :: TBQueue a -> a -> STM ()

instance Eq (TBQueue a)
