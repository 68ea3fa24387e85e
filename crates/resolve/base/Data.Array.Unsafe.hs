{-# LANGUAGE NoImplicitPrelude #-}
module Data.Array.Unsafe where

import Control.Monad.ST (ST)
import Data.Array.IO (IOUArray)
import Data.Array.MArray (MArray)
import Data.Array.ST (STUArray)
import Data.Ix (Ix)
import Skolem.Array.IArray (IArray)
import Skolem.Array.Unsafe (ForeignPtr, StorableArray)
import Skolem.Base (IO)

castIOUArray :: IOUArray ix a -> IO (IOUArray ix b)
castSTUArray :: STUArray s ix a -> ST s (STUArray s ix b)
unsafeForeignPtrToStorableArray :: Ix i => ForeignPtr e -> (i, i) -> IO (StorableArray i e)
unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
