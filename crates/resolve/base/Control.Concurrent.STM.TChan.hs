{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent.STM.TChan where

import Control.Monad.STM (STM)
import Skolem.Base (Bool, Eq, IO, Maybe, Type)

data TChan :: Type -> Type

cloneTChan, dupTChan :: TChan a -> STM (TChan a)
isEmptyTChan :: TChan a -> STM Bool
newBroadcastTChan, newTChan :: STM (TChan a)
newBroadcastTChanIO, newTChanIO :: IO (TChan a)
peekTChan, readTChan :: TChan a -> STM a
tryPeekTChan, tryReadTChan :: TChan a -> STM (Maybe a)
unGetTChan, writeTChan :: TChan a -> a -> STM ()

instance Eq (TChan a)
