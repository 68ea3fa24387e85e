{-# LANGUAGE NoImplicitPrelude #-}
module System.Mem where

import Data.Int (Int64)
import Skolem.Base (IO)

disableAllocationLimit, enableAllocationLimit, performGC, performMajorGC, performMinorGC :: IO ()
getAllocationCounter :: IO Int64
setAllocationCounter :: Int64 -> IO ()
