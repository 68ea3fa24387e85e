{-# LANGUAGE NoImplicitPrelude #-}
module Control.Concurrent (module Control.Concurrent, module Control.Concurrent.Chan, module Control.Concurrent.MVar) where

import Control.Concurrent.Chan
import Control.Concurrent.MVar
import Control.Exception (Exception, SomeException)
import Skolem.Base

-- unsupported: QSem QSemN mkWeakMVar mkWeakThreadId newQSem newQSemN signalQSem signalQSemN threadWaitRead
-- unsupported: threadWaitReadSTM threadWaitWrite threadWaitWriteSTM waitQSem waitQSemN

data ThreadId

forkFinally :: IO a -> (Either SomeException a -> IO ()) -> IO ThreadId
forkIO, forkOS :: IO () -> IO ThreadId
forkIOWithUnmask, forkOSWithUnmask :: ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkOn :: Int -> IO () -> IO ThreadId
forkOnWithUnmask :: Int -> ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
getNumCapabilities :: IO Int
isCurrentThreadBound :: IO Bool
killThread :: ThreadId -> IO ()
myThreadId :: IO ThreadId
rtsSupportsBoundThreads :: Bool
runInBoundThread, runInUnboundThread :: IO a -> IO a
setNumCapabilities, threadDelay :: Int -> IO ()
threadCapability :: ThreadId -> IO (Int, Bool)
throwTo :: Exception e => ThreadId -> e -> IO ()
yield :: IO ()

instance Eq ThreadId
instance Ord ThreadId
instance Show ThreadId
