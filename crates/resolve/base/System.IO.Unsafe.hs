{-# LANGUAGE NoImplicitPrelude #-}
module System.IO.Unsafe where

import Skolem.Base (IO)

unsafeDupablePerformIO, unsafePerformIO :: IO a -> a
unsafeFixIO :: (a -> IO a) -> IO a
unsafeInterleaveIO :: IO a -> IO a
