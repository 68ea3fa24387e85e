{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Exception.Types where

import Skolem.Base (Eq, Functor, IO, Ord, Show, String, Type)
import Skolem.Exception (Exception)

data AllocationLimitExceeded = AllocationLimitExceeded
data ArithException = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
data ArrayException = IndexOutOfBounds String | UndefinedElement String
newtype AssertionFailed = AssertionFailed String
data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar
data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM
newtype CompactionFailed = CompactionFailed String
data Deadlock = Deadlock
data ErrorCall = ErrorCall String
data Handler (a :: Type) where
  Handler :: forall a e. Exception e => (e -> IO a) -> Handler a
data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible
data NestedAtomically = NestedAtomically
newtype NoMethodError = NoMethodError String
data NonTermination = NonTermination
newtype PatternMatchFail = PatternMatchFail String
newtype RecConError = RecConError String
newtype RecSelError = RecSelError String
newtype RecUpdError = RecUpdError String
data SomeAsyncException where
  SomeAsyncException :: Exception e => e -> SomeAsyncException

instance Eq ArithException
instance Eq ArrayException
instance Eq AsyncException
instance Eq ErrorCall
instance Eq MaskingState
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
instance Exception NestedAtomically
instance Exception NoMethodError
instance Exception NonTermination
instance Exception PatternMatchFail
instance Exception RecConError
instance Exception RecSelError
instance Exception RecUpdError
instance Exception SomeAsyncException
instance Functor Handler
instance Ord ArithException
instance Ord ArrayException
instance Ord AsyncException
instance Ord ErrorCall
instance Show AllocationLimitExceeded
instance Show ArithException
instance Show ArrayException
instance Show AssertionFailed
instance Show AsyncException
instance Show BlockedIndefinitelyOnMVar
instance Show BlockedIndefinitelyOnSTM
instance Show CompactionFailed
instance Show Deadlock
instance Show ErrorCall
instance Show MaskingState
instance Show NestedAtomically
instance Show NoMethodError
instance Show NonTermination
instance Show PatternMatchFail
instance Show RecConError
instance Show RecSelError
instance Show RecUpdError
instance Show SomeAsyncException
