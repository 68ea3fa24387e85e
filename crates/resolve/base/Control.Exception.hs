{-# LANGUAGE NoImplicitPrelude #-}
module Control.Exception
  ( module Control.Exception, AllocationLimitExceeded (..), ArithException (..), ArrayException (..),
    AssertionFailed (..), AsyncException (..), BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..),
    CompactionFailed (..), Deadlock (..), ErrorCall (..), Exception (..), Handler (..), IOException, MaskingState (..),
    NestedAtomically (..), NoMethodError (..), NonTermination (..), PatternMatchFail (..), RecConError (..),
    RecSelError (..), RecUpdError (..), SomeAsyncException (..), SomeException (..), ioError
  ) where

import Skolem.Base (Bool, Either, IO, IOException, Maybe, RuntimeRep, Show, String, ioError)
import Skolem.Concurrent (ThreadId)
import Skolem.Exception (Exception (..), SomeException (..))
import Skolem.Exception.Types (AllocationLimitExceeded (..), ArithException (..), ArrayException (..),
  AssertionFailed (..), AsyncException (..), BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..),
  CompactionFailed (..), Deadlock (..), ErrorCall (..), Handler (..), MaskingState (..), NestedAtomically (..),
  NoMethodError (..), NonTermination (..), PatternMatchFail (..), RecConError (..), RecSelError (..), RecUpdError (..),
  SomeAsyncException (..))

-- unsupported: ErrorCallWithLocation

newtype TypeError = TypeError String

allowInterrupt :: IO ()
assert :: Bool -> a -> a
asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionToException :: Exception e => e -> SomeException
bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket_ :: IO a -> IO b -> IO c -> IO c
catch :: Exception e => IO a -> (e -> IO a) -> IO a
catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catches :: IO a -> [Handler a] -> IO a
evaluate :: a -> IO a
finally, onException :: IO a -> IO b -> IO a
getMaskingState :: IO MaskingState
handle :: Exception e => (e -> IO a) -> IO a -> IO a
handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
interruptible, mask_, uninterruptibleMask_ :: IO a -> IO a
mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
throw :: forall (r :: RuntimeRep) a e. Exception e => e -> a
throwIO :: Exception e => e -> IO a
throwTo :: Exception e => ThreadId -> e -> IO ()
try :: Exception e => IO a -> IO (Either e a)
tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)

instance Exception TypeError
instance Show TypeError
