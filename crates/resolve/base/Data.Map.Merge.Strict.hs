{-# LANGUAGE NoImplicitPrelude #-}
module Data.Map.Merge.Strict
  ( module Data.Map.Merge.Strict, SimpleWhenMatched, SimpleWhenMissing, WhenMatched, WhenMissing, dropMissing,
    filterAMissing, filterMissing, merge, mergeA, preserveMissing, runWhenMatched, runWhenMissing
  ) where

import Data.Map.Merge.Lazy (dropMissing, filterAMissing, filterMissing, merge, mergeA, preserveMissing, runWhenMatched,
  runWhenMissing)
import Skolem.Base (Applicative, Functor, Maybe)
import Skolem.Map.Merge.Lazy (SimpleWhenMatched, SimpleWhenMissing, WhenMatched, WhenMissing)

mapMaybeMissing :: Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMissing :: Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f k x y a -> WhenMatched f k x y b
mapWhenMissing :: Functor f => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
preserveMissing' :: Applicative f => WhenMissing f k x x
traverseMaybeMissing :: Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMissing :: Applicative f => (k -> x -> f y) -> WhenMissing f k x y
zipWithAMatched :: Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithMatched :: Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMaybeAMatched :: Applicative f => (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeMatched :: Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
