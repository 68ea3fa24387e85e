{-# LANGUAGE NoImplicitPrelude #-}
module Data.Traversable (module Data.Traversable, Traversable (..)) where

import Skolem.Base (Applicative, Monad, Monoid, Traversable (..))

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
