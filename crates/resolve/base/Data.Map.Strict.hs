{-# LANGUAGE NoImplicitPrelude #-}
module Data.Map.Strict
  ( module Data.Map.Strict, Map, (!), (!?), (\\), assocs, compose, delete, deleteAt, deleteFindMax, deleteFindMin,
    deleteMax, deleteMin, difference, disjoint, drop, dropWhileAntitone, elemAt, elems, empty, filter, filterWithKey,
    findIndex, findMax, findMin, foldMapWithKey, foldl, foldl', foldlWithKey, foldlWithKey', foldr, foldr',
    foldrWithKey, foldrWithKey', intersection, isProperSubmapOf, isProperSubmapOfBy, isSubmapOf, isSubmapOfBy, keys,
    keysSet, lookup, lookupGE, lookupGT, lookupIndex, lookupLE, lookupLT, lookupMax, lookupMin, mapKeys,
    mapKeysMonotonic, maxView, maxViewWithKey, member, minView, minViewWithKey, notMember, null, partition,
    partitionWithKey, restrictKeys, size, spanAntitone, split, splitAt, splitLookup, splitRoot, take, takeWhileAntitone,
    toAscList, toDescList, toList, union, unions, valid, withoutKeys
  ) where

import Data.Map.Lazy ((!), (!?), (\\), assocs, compose, delete, deleteAt, deleteFindMax, deleteFindMin, deleteMax,
  deleteMin, difference, disjoint, drop, dropWhileAntitone, elemAt, elems, empty, filter, filterWithKey, findIndex,
  findMax, findMin, foldMapWithKey, foldl, foldl', foldlWithKey, foldlWithKey', foldr, foldr', foldrWithKey,
  foldrWithKey', intersection, isProperSubmapOf, isProperSubmapOfBy, isSubmapOf, isSubmapOfBy, keys, keysSet, lookup,
  lookupGE, lookupGT, lookupIndex, lookupLE, lookupLT, lookupMax, lookupMin, mapKeys, mapKeysMonotonic, maxView,
  maxViewWithKey, member, minView, minViewWithKey, notMember, null, partition, partitionWithKey, restrictKeys, size,
  spanAntitone, split, splitAt, splitLookup, splitRoot, take, takeWhileAntitone, toAscList, toDescList, toList, union,
  unions, valid, withoutKeys)
import Skolem.Base (Applicative, Either, Eq, Foldable, Functor, Int, Maybe, Ord)
import Skolem.Map.Lazy (Map)
import Skolem.Set (Set)

-- unsupported: showTree showTreeWith

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
findWithDefault :: Ord k => a -> k -> Map k a -> a
fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromList :: Ord k => [(k, a)] -> Map k a
fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromSet :: (k -> a) -> Set k -> Map k a
insert :: Ord k => k -> a -> Map k a -> Map k a
insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
map :: (a -> b) -> Map k a -> Map k b
mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumRWithKey, mapAccumWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mergeWithKey :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a ->
    Map k b -> Map k c
singleton :: k -> a -> Map k a
traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateMax, updateMin :: (a -> Maybe a) -> Map k a -> Map k a
updateMaxWithKey, updateMinWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
