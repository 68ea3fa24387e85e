{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Conc where

import Control.Monad.ST (ST)
import Data.Array.IO (IOUArray)
import Data.Array.MArray (MArray)
import Data.Array.ST (STUArray)
import Data.Array.Unboxed (UArray)
import Data.Word (Word8)
import Foreign.C.Types (CInt)
import Foreign.Storable (Storable)
import Skolem.Array.IArray (IArray)
import Skolem.Array.Unsafe (ForeignPtr)
import Skolem.Base (Eq, IO, Ord, Show, Type)

data BlockReason = BlockedOnMVar | BlockedOnBlackHole | BlockedOnException | BlockedOnSTM | BlockedOnForeignCall
    | BlockedOnIOCompletion | BlockedOnOther
data PrimMVar
data StablePtr :: Type -> Type
data ThreadStatus = ThreadRunning | ThreadFinished | ThreadBlocked BlockReason | ThreadDied
type HandlerFun = ForeignPtr Word8 -> IO ()
type Signal = CInt

instance Eq BlockReason
instance Eq (StablePtr a)
instance Eq ThreadStatus
instance IArray UArray (StablePtr a)
instance MArray IOUArray (StablePtr a) IO
instance MArray (STUArray s) (StablePtr a) (ST s)
instance Ord BlockReason
instance Ord ThreadStatus
instance Show BlockReason
instance Show ThreadStatus
instance Storable (StablePtr a)
