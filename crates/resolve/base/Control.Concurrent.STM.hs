{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent.STM
  ( module Control.Concurrent.STM.TBQueue, module Control.Concurrent.STM.TChan, module Control.Concurrent.STM.TMVar,
    module Control.Concurrent.STM.TQueue, module Control.Concurrent.STM.TVar, module Control.Monad.STM, TArray
  ) where

import Control.Concurrent.STM.TArray (TArray)
import Control.Concurrent.STM.TBQueue
import Control.Concurrent.STM.TChan
import Control.Concurrent.STM.TMVar
import Control.Concurrent.STM.TQueue
import Control.Concurrent.STM.TVar
import Control.Monad.STM

-- newer: writeTMVar
