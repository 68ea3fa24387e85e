{-# LANGUAGE NoImplicitPrelude #-}
module Data.Tree (module Data.Tree, Forest, Tree (..)) where

import Skolem.Base (Monad, String)
import Skolem.Tree (Forest, Tree (..))

-- newer: leaves

drawForest :: [Tree String] -> String
drawTree :: Tree String -> String
flatten :: Tree a -> [a]
foldTree :: (a -> [b] -> b) -> Tree a -> b
levels :: Tree a -> [[a]]
unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForestM, unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTreeM, unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)

leaves :: Tree a -> [a]
