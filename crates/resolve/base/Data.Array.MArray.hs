{-# LANGUAGE NoImplicitPrelude #-}
module Data.Array.MArray (module Data.Array.MArray, module Data.Ix) where

import Data.Ix
import Skolem.Array.IArray (IArray)
import Skolem.Base (Monad)

class Monad m => MArray a e m where
  getBounds :: Ix i => a i e -> m (i, i)
  newArray :: Ix i => (i, i) -> e -> m (a i e)
  newArray_ :: Ix i => (i, i) -> m (a i e)

freeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getElems :: (MArray a e m, Ix i) => a i e -> m [e]
mapArray :: (MArray a e' m, MArray a e m, Ix i) => (e' -> e) -> a i e' -> m (a i e)
mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
thaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
