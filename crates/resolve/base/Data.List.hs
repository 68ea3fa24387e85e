{-# LANGUAGE NoImplicitPrelude #-}
module Data.List
  ( module Data.List, (!!), (++), all, and, any, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, find,
    foldl, foldl', foldl1, foldr, foldr1, head, init, iterate, last, length, lines, lookup, map, mapAccumL, mapAccumR,
    maximum, maximumBy, minimum, minimumBy, notElem, null, or, product, repeat, replicate, reverse, scanl, scanl1,
    scanr, scanr1, span, splitAt, sum, tail, take, takeWhile, unlines, unwords, unzip, unzip3, words, zip, zip3,
    zipWith, zipWith3, List
  ) where

import Data.Foldable (find, maximumBy, minimumBy)
import Data.Traversable (mapAccumL, mapAccumR)
import Skolem.Base ((!!), (++), Bool, Eq, Int, Integral, Maybe, NonEmpty, Num, Ord, Ordering, all, and, any, break,
  concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl, foldl', foldl1, foldr, foldr1, head, init, iterate,
  last, length, lines, lookup, map, maximum, minimum, notElem, null, or, product, repeat, replicate, reverse, scanl,
  scanl1, scanr, scanr1, span, splitAt, sum, tail, take, takeWhile, unlines, unwords, unzip, unzip3, words, zip, zip3,
  zipWith, zipWith3)
import Skolem.List (List)

-- newer: (!?) List compareLength inits1 tails1 unsnoc

infix 5 \\

(\\), intersect, union :: Eq a => [a] -> [a] -> [a]
delete :: Eq a => a -> [a] -> [a]
deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteFirstsBy, intersectBy, unionBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
dropWhileEnd :: (a -> Bool) -> [a] -> [a]
elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndices :: Eq a => a -> [a] -> [Int]
findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndices :: (a -> Bool) -> [a] -> [Int]
foldl1' :: (a -> a -> a) -> [a] -> a
genericDrop, genericTake :: Integral i => i -> [a] -> [a]
genericIndex :: Integral i => [a] -> i -> a
genericLength :: Num i => [a] -> i
genericReplicate :: Integral i => i -> a -> [a]
genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
group :: Eq a => [a] -> [[a]]
groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
inits, permutations, subsequences, tails :: [a] -> [[a]]
insert :: Ord a => a -> [a] -> [a]
insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
intercalate :: [a] -> [[a]] -> [a]
intersperse :: a -> [a] -> [a]
isInfixOf, isPrefixOf, isSubsequenceOf, isSuffixOf :: Eq a => [a] -> [a] -> Bool
iterate' :: (a -> a) -> a -> [a]
nub :: Eq a => [a] -> [a]
nubBy :: (a -> a -> Bool) -> [a] -> [a]
partition :: (a -> Bool) -> [a] -> ([a], [a])
scanl' :: (b -> a -> b) -> b -> [a] -> [b]
singleton :: a -> [a]
sort :: Ord a => [a] -> [a]
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortOn :: Ord b => (a -> b) -> [a] -> [a]
stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
transpose :: [[a]] -> [[a]]
uncons :: [a] -> Maybe (a, [a])
unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
zipWith5 :: (a -> b -> c -> d -> e -> f) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f]
zipWith6 :: (a -> b -> c -> d -> e -> f -> g) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g]
zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> h) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [h]

(!?) :: [a] -> Int -> Maybe a
compareLength :: [a] -> Int -> Ordering
inits1, tails1 :: [a] -> [NonEmpty a]
unsnoc :: [a] -> Maybe ([a], a)
