{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.ST.Unsafe where

import Control.Monad.ST (ST)
import Skolem.Base (IO)

unsafeDupableInterleaveST, unsafeInterleaveST :: ST s a -> ST s a
unsafeIOToST :: IO a -> ST s a
unsafeSTToIO :: ST s a -> IO a
