{-# LANGUAGE NoImplicitPrelude #-}
module Data.IntMap.Strict
  ( module Data.IntMap.Strict, IntMap, Key, (!), (!?), (\\), assocs, compose, delete, deleteFindMax, deleteFindMin,
    deleteMax, deleteMin, difference, disjoint, elems, empty, filter, filterWithKey, findMax, findMin, foldMapWithKey,
    foldl, foldl', foldlWithKey, foldlWithKey', foldr, foldr', foldrWithKey, foldrWithKey', intersection,
    isProperSubmapOf, isProperSubmapOfBy, isSubmapOf, isSubmapOfBy, keys, keysSet, lookup, lookupGE, lookupGT, lookupLE,
    lookupLT, lookupMax, lookupMin, mapKeys, mapKeysMonotonic, maxView, maxViewWithKey, member, minView, minViewWithKey,
    notMember, null, partition, partitionWithKey, restrictKeys, size, split, splitLookup, splitRoot, toAscList,
    toDescList, toList, union, unions, withoutKeys
  ) where

import Data.IntMap.Lazy ((!), (!?), (\\), assocs, compose, delete, deleteFindMax, deleteFindMin, deleteMax, deleteMin,
  difference, disjoint, elems, empty, filter, filterWithKey, findMax, findMin, foldMapWithKey, foldl, foldl',
  foldlWithKey, foldlWithKey', foldr, foldr', foldrWithKey, foldrWithKey', intersection, isProperSubmapOf,
  isProperSubmapOfBy, isSubmapOf, isSubmapOfBy, keys, keysSet, lookup, lookupGE, lookupGT, lookupLE, lookupLT,
  lookupMax, lookupMin, mapKeys, mapKeysMonotonic, maxView, maxViewWithKey, member, minView, minViewWithKey, notMember,
  null, partition, partitionWithKey, restrictKeys, size, split, splitLookup, splitRoot, toAscList, toDescList, toList,
  union, unions, withoutKeys)
import Skolem.Base (Applicative, Either, Foldable, Functor, Maybe)
import Skolem.IntMap.Lazy (IntMap)
import Skolem.IntSet (IntSet, Key)

-- unsupported: showTree showTreeWith

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
findWithDefault :: a -> Key -> IntMap a -> a
fromAscList, fromDistinctAscList, fromList :: [(Key, a)] -> IntMap a
fromAscListWith, fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey, fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromSet :: (Key -> a) -> IntSet -> IntMap a
insert :: Key -> a -> IntMap a -> IntMap a
insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
map :: (a -> b) -> IntMap a -> IntMap b
mapAccum :: (a -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumRWithKey, mapAccumWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mergeWithKey :: (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a ->
    IntMap b -> IntMap c
singleton :: Key -> a -> IntMap a
traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateMax, updateMin :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMaxWithKey, updateMinWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
