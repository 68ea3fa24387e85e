{-# LANGUAGE NoImplicitPrelude #-}
module Foreign.StablePtr (module Foreign.StablePtr, StablePtr) where

import Skolem.Base (IO)
import Skolem.Conc (StablePtr)
import Skolem.Ptr (Ptr)

castPtrToStablePtr :: Ptr () -> StablePtr a
castStablePtrToPtr :: StablePtr a -> Ptr ()
deRefStablePtr :: StablePtr a -> IO a
freeStablePtr :: StablePtr a -> IO ()
newStablePtr :: a -> IO (StablePtr a)
