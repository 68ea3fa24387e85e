{-# LANGUAGE NoImplicitPrelude #-}
module Data.List.NonEmpty (module Data.List.NonEmpty, NonEmpty (..)) where

import Skolem.Alternative (Alternative)
import Skolem.Base (Bool, Eq, Foldable, Functor, Int, Maybe, NonEmpty (..), Ord, Ordering)

-- newer: append appendList compareLength inits1 permutations permutations1 prependList sortOn tails1

infixr 5 <|

(!!) :: NonEmpty a -> Int -> a
(<|), cons, intersperse :: a -> NonEmpty a -> NonEmpty a
break, partition, span :: (a -> Bool) -> NonEmpty a -> ([a], [a])
cycle, reverse :: NonEmpty a -> NonEmpty a
drop, take :: Int -> NonEmpty a -> [a]
dropWhile, filter, takeWhile :: (a -> Bool) -> NonEmpty a -> [a]
fromList :: [a] -> NonEmpty a
group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
head, last :: NonEmpty a -> a
init, tail, toList :: NonEmpty a -> [a]
inits, tails :: Foldable f => f a -> NonEmpty [a]
insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
iterate :: (a -> a) -> a -> NonEmpty a
length :: NonEmpty a -> Int
map :: (a -> b) -> NonEmpty a -> NonEmpty b
nonEmpty :: [a] -> Maybe (NonEmpty a)
nub :: Eq a => NonEmpty a -> NonEmpty a
nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
repeat, singleton :: a -> NonEmpty a
scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
some1 :: Alternative f => f a -> f (NonEmpty a)
sort :: Ord a => NonEmpty a -> NonEmpty a
sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortWith :: Ord o => (a -> o) -> NonEmpty a -> NonEmpty a
splitAt :: Int -> NonEmpty a -> ([a], [a])
transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
unfold, unfoldr :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unzip :: Functor f => f (a, b) -> (f a, f b)
xor :: NonEmpty Bool -> Bool
zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c

append :: NonEmpty a -> NonEmpty a -> NonEmpty a
appendList :: NonEmpty a -> [a] -> NonEmpty a
compareLength :: NonEmpty a -> Int -> Ordering
inits1, permutations1, tails1 :: NonEmpty a -> NonEmpty (NonEmpty a)
permutations :: [a] -> NonEmpty [a]
prependList :: [a] -> NonEmpty a -> NonEmpty a
sortOn :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
