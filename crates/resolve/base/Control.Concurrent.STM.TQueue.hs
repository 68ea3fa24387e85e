{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent.STM.TQueue where

import Control.Monad.STM (STM)
import Skolem.Base (Bool, Eq, IO, Maybe, Type)

data TQueue :: Type -> Type

flushTQueue :: TQueue a -> STM [a]
isEmptyTQueue :: TQueue a -> STM Bool
newTQueue :: STM (TQueue a)
newTQueueIO :: IO (TQueue a)
peekTQueue, readTQueue :: TQueue a -> STM a
tryPeekTQueue, tryReadTQueue :: TQueue a -> STM (Maybe a)
unGetTQueue, writeTQueue :: TQueue a -> a -> STM ()

instance Eq (TQueue a)
