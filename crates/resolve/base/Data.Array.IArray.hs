{-# LANGUAGE NoImplicitPrelude #-}
module Data.Array.IArray (module Data.Array.IArray, module Data.Ix, Array, IArray (..)) where

import Data.Ix
import Skolem.Array (Array)
import Skolem.Array.IArray (IArray (..))

(!) :: (IArray a e, Ix i) => a i e -> i -> e
(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
accum :: (IArray a e, Ix i) => (e -> e' -> e) -> a i e -> [(i, e')] -> a i e
accumArray :: (IArray a e, Ix i) => (e -> e' -> e) -> e -> (i, i) -> [(i, e')] -> a i e
amap :: (IArray a e', IArray a e, Ix i) => (e' -> e) -> a i e' -> a i e
array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
elems :: (IArray a e, Ix i) => a i e -> [e]
indices :: (IArray a e, Ix i) => a i e -> [i]
ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
