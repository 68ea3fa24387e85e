{-# LANGUAGE NoImplicitPrelude #-}
module Control.Exception.Base
  ( module Control.Exception.Base, AllocationLimitExceeded (..), ArithException (..), ArrayException (..),
    AssertionFailed (..), AsyncException (..), BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..),
    CompactionFailed (..), Deadlock (..), ErrorCall (..), Exception (..), IOException, MaskingState (..),
    NestedAtomically (..), NoMethodError (..), NonTermination (..), PatternMatchFail (..), RecConError (..),
    RecSelError (..), RecUpdError (..), SomeAsyncException (..), SomeException (..), TypeError (..), assert,
    asyncExceptionFromException, asyncExceptionToException, bracket, bracketOnError, bracket_, catch, catchJust,
    evaluate, finally, getMaskingState, handle, handleJust, ioError, mapException, mask, mask_, onException, throw,
    throwIO, throwTo, try, tryJust, uninterruptibleMask, uninterruptibleMask_
  ) where

import Control.Exception (TypeError (..), assert, asyncExceptionFromException, asyncExceptionToException, bracket,
  bracketOnError, bracket_, catch, catchJust, evaluate, finally, getMaskingState, handle, handleJust, mapException,
  mask, mask_, onException, throw, throwIO, throwTo, try, tryJust, uninterruptibleMask, uninterruptibleMask_)
import Skolem.Base (IOException, Show, ioError)
import Skolem.Exception (Exception (..), SomeException (..))
import Skolem.Exception.Types (AllocationLimitExceeded (..), ArithException (..), ArrayException (..),
  AssertionFailed (..), AsyncException (..), BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..),
  CompactionFailed (..), Deadlock (..), ErrorCall (..), MaskingState (..), NestedAtomically (..), NoMethodError (..),
  NonTermination (..), PatternMatchFail (..), RecConError (..), RecSelError (..), RecUpdError (..),
  SomeAsyncException (..))

-- unsupported: ErrorCallWithLocation absentError noMethodBindingError nonExhaustiveGuardsError patError recConError
-- unsupported: recSelError runtimeError typeError

data FixIOException = FixIOException

nestedAtomically, nonTermination :: SomeException

instance Exception FixIOException
instance Show FixIOException
