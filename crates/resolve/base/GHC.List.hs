{-# LANGUAGE NoImplicitPrelude #-}
module GHC.List
  ( module GHC.List, (!!), (++), break, cycle, drop, dropWhile, filter, foldl1', foldr, head, init, iterate, iterate',
    last, lookup, map, repeat, replicate, reverse, scanl, scanl', scanl1, scanr, scanr1, span, splitAt, tail, take,
    takeWhile, uncons, unzip, unzip3, zip, zip3, zipWith, zipWith3, (!?), List, unsnoc
  ) where

import Data.List ((!?), List, foldl1', iterate', scanl', uncons, unsnoc)
import GHC.Base (foldr)
import Skolem.Base (Bool, Eq, Int, Num, Ord, String, (!!), (++), break, cycle, drop, dropWhile, filter, head, init,
  iterate, last, lookup, map, repeat, replicate, reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail, take,
  takeWhile, unzip, unzip3, zip, zip3, zipWith, zipWith3)

-- newer: (!?) List unsnoc

infix 4 `elem`, `notElem`

all, any :: (a -> Bool) -> [a] -> Bool
and, or :: [Bool] -> Bool
concat :: [[a]] -> [a]
concatMap :: (a -> [b]) -> [a] -> [b]
elem, notElem :: Eq a => a -> [a] -> Bool
errorEmptyList :: String -> a
foldl, foldl' :: forall a b. (b -> a -> b) -> b -> [a] -> b
foldl1, foldr1 :: (a -> a -> a) -> [a] -> a
length :: [a] -> Int
maximum, minimum :: Ord a => [a] -> a
null :: [a] -> Bool
product, sum :: Num a => [a] -> a
