{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Conc
  ( module GHC.Conc, BlockReason (..), HandlerFun, PrimMVar, STM, Signal, TVar, ThreadId, ThreadStatus (..), atomically,
    catchSTM, disableAllocationLimit, enableAllocationLimit, forkIO, forkIOWithUnmask, forkOn, forkOnWithUnmask,
    getAllocationCounter, getNumCapabilities, killThread, mkWeakThreadId, myThreadId, newTVar, newTVarIO, orElse,
    readTVar, readTVarIO, registerDelay, retry, setAllocationCounter, setNumCapabilities, threadCapability, threadDelay,
    throwSTM, throwTo, writeTVar, yield
  ) where

import Control.Concurrent (forkIO, forkIOWithUnmask, forkOn, forkOnWithUnmask, getNumCapabilities, killThread,
  mkWeakThreadId, myThreadId, setNumCapabilities, threadCapability, threadDelay, yield)
import Control.Concurrent.STM.TVar (newTVar, newTVarIO, readTVar, readTVarIO, registerDelay, writeTVar)
import Control.Exception (throwTo)
import Control.Monad.STM (STM, atomically, catchSTM, orElse, retry, throwSTM)
import Data.Dynamic (Dynamic)
import Data.Word (Word8)
import Skolem.Array.Unsafe (ForeignPtr)
import Skolem.Base (IO, Int, Maybe, String)
import Skolem.Conc (BlockReason (..), HandlerFun, PrimMVar, Signal, StablePtr, ThreadStatus (..))
import Skolem.Concurrent (Fd, ThreadId)
import Skolem.Concurrent.MVar (MVar)
import Skolem.Concurrent.STM.TVar (TVar)
import Skolem.Exception (SomeException)
import System.Mem (disableAllocationLimit, enableAllocationLimit, getAllocationCounter, setAllocationCounter)

infixr 0 `par`, `pseq`

childHandler, reportError :: SomeException -> IO ()
closeFdWith :: (Fd -> IO ()) -> Fd -> IO ()
ensureIOManagerIsRunning, ioManagerCapabilitiesChanged, reportHeapOverflow, reportStackOverflow, runSparks :: IO ()
getNumProcessors, numSparks :: IO Int
getUncaughtExceptionHandler :: IO (SomeException -> IO ())
labelThread :: ThreadId -> String -> IO ()
newStablePtrPrimMVar :: MVar () -> IO (StablePtr PrimMVar)
numCapabilities :: Int
par, pseq :: a -> b -> b
runHandlers :: ForeignPtr Word8 -> Signal -> IO ()
setHandler :: Signal -> Maybe (HandlerFun, Dynamic) -> IO (Maybe (HandlerFun, Dynamic))
setUncaughtExceptionHandler :: (SomeException -> IO ()) -> IO ()
threadStatus :: ThreadId -> IO ThreadStatus
threadWaitRead, threadWaitWrite :: Fd -> IO ()
threadWaitReadSTM, threadWaitWriteSTM :: Fd -> IO (STM (), IO ())
unsafeIOToSTM :: IO a -> STM a
withMVar :: MVar a -> (a -> IO b) -> IO b
