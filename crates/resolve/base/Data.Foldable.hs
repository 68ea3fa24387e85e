{-# LANGUAGE NoImplicitPrelude #-}
module Data.Foldable
  ( module Data.Foldable, Foldable (..), all, and, any, concat, concatMap, mapM_, notElem, or, sequence_
  ) where

import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Bool, Foldable (..), Maybe, Monad, Ordering, all, and, any, concat, concatMap, mapM_,
  notElem, or, sequence_)

asum :: (Foldable t, Alternative f) => t (f a) -> f a
find :: Foldable t => (a -> Bool) -> t a -> Maybe a
foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
