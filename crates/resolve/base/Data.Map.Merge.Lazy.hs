{-# LANGUAGE NoImplicitPrelude #-}
module Data.Map.Merge.Lazy
  ( module Data.Map.Merge.Lazy, SimpleWhenMatched, SimpleWhenMissing, WhenMatched, WhenMissing
  ) where

import Skolem.Base (Applicative, Bool, Functor, Maybe, Monad, Ord)
import Skolem.Map.Lazy (Map)
import Skolem.Map.Merge.Lazy (SimpleWhenMatched, SimpleWhenMissing, WhenMatched, WhenMissing)

contramapFirstWhenMatched :: (b -> a) -> WhenMatched f k a y z -> WhenMatched f k b y z
contramapSecondWhenMatched :: (b -> a) -> WhenMatched f k x a z -> WhenMatched f k x b z
dropMissing :: Applicative f => WhenMissing f k x y
filterAMissing :: Applicative f => (k -> x -> f Bool) -> WhenMissing f k x x
filterMissing :: Applicative f => (k -> x -> Bool) -> WhenMissing f k x x
lmapWhenMissing :: (b -> a) -> WhenMissing f k a x -> WhenMissing f k b x
mapMaybeMissing :: Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMissing :: Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f k x y a -> WhenMatched f k x y b
mapWhenMissing :: (Applicative f, Monad f) => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
merge :: Ord k => SimpleWhenMissing k a c -> SimpleWhenMissing k b c -> SimpleWhenMatched k a b c -> Map k a ->
    Map k b -> Map k c
mergeA :: (Applicative f, Ord k) => WhenMissing f k a c -> WhenMissing f k b c -> WhenMatched f k a b c -> Map k a ->
    Map k b -> f (Map k c)
preserveMissing :: Applicative f => WhenMissing f k x x
runWhenMatched :: WhenMatched f k x y z -> k -> x -> y -> f (Maybe z)
runWhenMissing :: WhenMissing f k x y -> k -> x -> f (Maybe y)
traverseMaybeMissing :: Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMissing :: Applicative f => (k -> x -> f y) -> WhenMissing f k x y
zipWithAMatched :: Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithMatched :: Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMaybeAMatched :: (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeMatched :: Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
