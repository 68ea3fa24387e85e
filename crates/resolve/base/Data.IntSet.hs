{-# LANGUAGE NoImplicitPrelude #-}
module Data.IntSet (module Data.IntSet, IntSet, Key) where

import Skolem.Base (Bool, Foldable, Functor, Int, Maybe, String)
import Skolem.IntSet (IntSet, Key)

(\\), difference, intersection, union :: IntSet -> IntSet -> IntSet
alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
delete, insert :: Key -> IntSet -> IntSet
deleteFindMax, deleteFindMin :: IntSet -> (Key, IntSet)
deleteMax, deleteMin :: IntSet -> IntSet
disjoint, isProperSubsetOf, isSubsetOf :: IntSet -> IntSet -> Bool
elems, toAscList, toDescList, toList :: IntSet -> [Key]
empty :: IntSet
filter :: (Key -> Bool) -> IntSet -> IntSet
findMax, findMin :: IntSet -> Key
fold, foldr, foldr' :: (Key -> b -> b) -> b -> IntSet -> b
foldl, foldl' :: (a -> Key -> a) -> a -> IntSet -> a
fromAscList, fromDistinctAscList, fromList :: [Key] -> IntSet
lookupGE, lookupGT, lookupLE, lookupLT :: Key -> IntSet -> Maybe Key
map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
maxView, minView :: IntSet -> Maybe (Key, IntSet)
member, notMember :: Key -> IntSet -> Bool
null :: IntSet -> Bool
partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
showTree :: IntSet -> String
showTreeWith :: Bool -> Bool -> IntSet -> String
singleton :: Key -> IntSet
size :: IntSet -> Int
split :: Key -> IntSet -> (IntSet, IntSet)
splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitRoot :: IntSet -> [IntSet]
unions :: Foldable f => f IntSet -> IntSet
