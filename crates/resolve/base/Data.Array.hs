{-# LANGUAGE NoImplicitPrelude #-}
module Data.Array (module Data.Array, module Data.Ix, Array) where

import Data.Ix
import Skolem.Array (Array)

(!) :: Ix i => Array i e -> i -> e
(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
array :: Ix i => (i, i) -> [(i, e)] -> Array i e
assocs :: Ix i => Array i e -> [(i, e)]
bounds :: Array i e -> (i, i)
elems :: Array i e -> [e]
indices :: Ix i => Array i e -> [i]
ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
listArray :: Ix i => (i, i) -> [e] -> Array i e
