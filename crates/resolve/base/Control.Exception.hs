{-# LANGUAGE NoImplicitPrelude #-}
module Control.Exception
  ( AllocationLimitExceeded (..), ArithException (..), ArrayException (..), AssertionFailed (..),
    AsyncException (..), BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..),
    CompactionFailed (..), Deadlock (..), ErrorCall (..), Exception (..), Handler (..),
    IOException, MaskingState (..), NestedAtomically (..), NoMethodError (..),
    NonTermination (..), PatternMatchFail (..), RecConError (..), RecSelError (..),
    RecUpdError (..), SomeAsyncException (..), SomeException (..), TypeError (..), allowInterrupt,
    assert, asyncExceptionFromException, asyncExceptionToException, bracket, bracketOnError,
    bracket_, catch, catchJust, catches, evaluate, finally, getMaskingState, handle, handleJust,
    interruptible, ioError, mapException, mask, mask_, onException, throw, throwIO, try, tryJust,
    uninterruptibleMask, uninterruptibleMask_
  ) where

import Data.Typeable (Typeable)
import Data.Void (Void)
import Skolem.Base
import System.Exit (ExitCode)

-- unsupported: ErrorCallWithLocation throwTo

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String

data SomeException = forall e. Exception e => SomeException e
data SomeAsyncException = forall e. Exception e => SomeAsyncException e
data Handler a = forall e. Exception e => Handler (e -> IO a)
data ErrorCall = ErrorCall String
data ArithException = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
data ArrayException = IndexOutOfBounds String | UndefinedElement String
data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible
data AllocationLimitExceeded = AllocationLimitExceeded
data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar
data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM
data Deadlock = Deadlock
data NestedAtomically = NestedAtomically
data NonTermination = NonTermination
newtype AssertionFailed = AssertionFailed String
newtype CompactionFailed = CompactionFailed String
newtype NoMethodError = NoMethodError String
newtype PatternMatchFail = PatternMatchFail String
newtype RecConError = RecConError String
newtype RecSelError = RecSelError String
newtype RecUpdError = RecUpdError String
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
try :: Exception e => IO a -> IO (Either e a)
tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)

instance Exception AllocationLimitExceeded
instance Exception ArithException
instance Exception ArrayException
instance Exception AssertionFailed
instance Exception AsyncException
instance Exception BlockedIndefinitelyOnMVar
instance Exception BlockedIndefinitelyOnSTM
instance Exception CompactionFailed
instance Exception Deadlock
instance Exception ErrorCall
instance Exception ExitCode
instance Exception IOException
instance Exception NestedAtomically
instance Exception NoMethodError
instance Exception NonTermination
instance Exception PatternMatchFail
instance Exception RecConError
instance Exception RecSelError
instance Exception RecUpdError
instance Exception SomeAsyncException
instance Exception SomeException
instance Exception TypeError
instance Exception Void
instance Show AllocationLimitExceeded
instance Eq ArithException
instance Ord ArithException
instance Show ArithException
instance Eq ArrayException
instance Ord ArrayException
instance Show ArrayException
instance Show AssertionFailed
instance Eq AsyncException
instance Ord AsyncException
instance Show AsyncException
instance Show BlockedIndefinitelyOnMVar
instance Show BlockedIndefinitelyOnSTM
instance Show CompactionFailed
instance Show Deadlock
instance Eq ErrorCall
instance Ord ErrorCall
instance Show ErrorCall
instance Functor Handler
instance Eq MaskingState
instance Show MaskingState
instance Show NestedAtomically
instance Show NoMethodError
instance Show NonTermination
instance Show PatternMatchFail
instance Show RecConError
instance Show RecSelError
instance Show RecUpdError
instance Show SomeAsyncException
instance Show SomeException
instance Show TypeError
