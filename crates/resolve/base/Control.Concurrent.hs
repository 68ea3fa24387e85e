{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent
  ( module Control.Concurrent, module Control.Concurrent.Chan, module Control.Concurrent.MVar,
    module Control.Concurrent.QSem, module Control.Concurrent.QSemN, ThreadId, throwTo
  ) where

import Control.Concurrent.Chan
import Control.Concurrent.MVar
import Control.Concurrent.QSem
import Control.Concurrent.QSemN
import Control.Exception (throwTo)
import Control.Monad.STM (STM)
import Skolem.Base (Bool, Either, IO, Int)
import Skolem.Concurrent (Fd, ThreadId)
import Skolem.Exception (SomeException)
import System.Mem.Weak (Weak)

forkFinally :: IO a -> (Either SomeException a -> IO ()) -> IO ThreadId
forkIO, forkOS :: IO () -> IO ThreadId
forkIOWithUnmask, forkOSWithUnmask :: ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkOn :: Int -> IO () -> IO ThreadId
forkOnWithUnmask :: Int -> ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
getNumCapabilities :: IO Int
isCurrentThreadBound :: IO Bool
killThread :: ThreadId -> IO ()
mkWeakThreadId :: ThreadId -> IO (Weak ThreadId)
myThreadId :: IO ThreadId
rtsSupportsBoundThreads :: Bool
runInBoundThread, runInUnboundThread :: IO a -> IO a
setNumCapabilities, threadDelay :: Int -> IO ()
threadCapability :: ThreadId -> IO (Int, Bool)
threadWaitRead, threadWaitWrite :: Fd -> IO ()
threadWaitReadSTM, threadWaitWriteSTM :: Fd -> IO (STM (), IO ())
yield :: IO ()
