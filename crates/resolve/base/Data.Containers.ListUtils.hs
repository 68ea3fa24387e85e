{-# LANGUAGE NoImplicitPrelude #-}
module Data.Containers.ListUtils where

import Skolem.Base (Int, Ord)

nubInt :: [Int] -> [Int]
nubIntOn :: (a -> Int) -> [a] -> [a]
nubOrd :: Ord a => [a] -> [a]
nubOrdOn :: Ord b => (a -> b) -> [a] -> [a]
