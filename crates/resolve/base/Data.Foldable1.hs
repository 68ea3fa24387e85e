{-# LANGUAGE NoImplicitPrelude #-}
module Data.Foldable1 where

import Data.Complex (Complex)
import Data.Functor.Compose (Compose)
import Data.Functor.Identity (Identity)
import Data.Monoid (Dual, Product, Sum)
import Data.Ord (Down)
import Skolem.Base (Foldable, Monad, NonEmpty, Ord, Ordering, Semigroup)
import Skolem.Solo (Solo)
import Skolem.Tree (Tree)

-- newer: Foldable1 fold1 foldMap1 foldMap1' foldl1 foldl1' foldlM1 foldlMap1 foldlMap1' foldlMapM1 foldr1 foldr1'
-- newer: foldrM1 foldrMap1 foldrMap1' foldrMapM1 head intercalate1 last maximum maximumBy minimum minimumBy toNonEmpty

class Foldable t => Foldable1 t where
  fold1 :: Semigroup m => t m -> m
  foldMap1, foldMap1' :: Semigroup m => (a -> m) -> t a -> m
  toNonEmpty :: t a -> NonEmpty a
  maximum, minimum :: Ord a => t a -> a
  head, last :: t a -> a
  foldrMap1, foldrMap1' :: (a -> b) -> (a -> b -> b) -> t a -> b
  foldlMap1, foldlMap1' :: (a -> b) -> (b -> a -> b) -> t a -> b

foldl1, foldl1', foldr1, foldr1' :: Foldable1 t => (a -> a -> a) -> t a -> a
foldlM1, foldrM1 :: (Foldable1 t, Monad m) => (a -> a -> m a) -> t a -> m a
foldlMapM1 :: (Foldable1 t, Monad m) => (a -> m b) -> (b -> a -> m b) -> t a -> m b
foldrMapM1 :: (Foldable1 t, Monad m) => (a -> m b) -> (a -> b -> m b) -> t a -> m b
intercalate1 :: (Foldable1 t, Semigroup m) => m -> t m -> m
maximumBy, minimumBy :: Foldable1 t => (a -> a -> Ordering) -> t a -> a

instance Foldable1 ((,) a)
instance Foldable1 Complex
instance (Foldable1 f, Foldable1 g) => Foldable1 (Compose f g)
instance Foldable1 Down
instance Foldable1 Dual
instance Foldable1 Identity
instance Foldable1 NonEmpty
instance Foldable1 Product
instance Foldable1 Solo
instance Foldable1 Sum
instance Foldable1 Tree
