{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Tree where

import Skolem.Base (Applicative, Eq, Foldable, Functor, Monad, Read, Show, Traversable)
import Skolem.MonadFix (MonadFix)

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
type Forest a = [Tree a]

instance Applicative Tree
instance Eq a => Eq (Tree a)
instance Foldable Tree
instance Functor Tree
instance Monad Tree
instance MonadFix Tree
instance Read a => Read (Tree a)
instance Show a => Show (Tree a)
instance Traversable Tree
