{-# LANGUAGE NoImplicitPrelude #-}
module Data.Sequence (module Data.Sequence, Seq (Empty, (:<|), (:|>)), ViewL (..), ViewR (..)) where

import Data.Ix (Ix)
import Skolem.Array (Array)
import Skolem.Base (Applicative, Bool, Eq, Int, Maybe, Monoid, Ord, Ordering)
import Skolem.Sequence (Seq, ViewL (..), ViewR (..))

infixr 5 :<|, <|, ><
infixl 5 :|>, |>

pattern Empty :: Seq a
pattern (:<|) :: a -> Seq a -> Seq a
pattern (:|>) :: Seq a -> a -> Seq a
{-# COMPLETE (:<|), Empty #-}
{-# COMPLETE (:|>), Empty #-}

(!?) :: Seq a -> Int -> Maybe a
(<|), intersperse :: a -> Seq a -> Seq a
(><) :: Seq a -> Seq a -> Seq a
adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
breakl, breakr, partition, spanl, spanr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
chunksOf :: Int -> Seq a -> Seq (Seq a)
cycleTaking, deleteAt, drop, take :: Int -> Seq a -> Seq a
dropWhileL, dropWhileR, filter, takeWhileL, takeWhileR :: (a -> Bool) -> Seq a -> Seq a
elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
empty :: Seq a
findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
fromArray :: Ix i => Array i a -> Seq a
fromFunction :: Int -> (Int -> a) -> Seq a
fromList :: [a] -> Seq a
index :: Seq a -> Int -> a
inits, tails :: Seq a -> Seq (Seq a)
insertAt, update :: Int -> a -> Seq a -> Seq a
iterateN :: Int -> (a -> a) -> a -> Seq a
length :: Seq a -> Int
lookup :: Int -> Seq a -> Maybe a
mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
null :: Seq a -> Bool
replicate :: Int -> a -> Seq a
replicateA :: Applicative f => Int -> f a -> f (Seq a)
replicateM :: Applicative m => Int -> m a -> m (Seq a)
reverse :: Seq a -> Seq a
scanl :: (a -> b -> a) -> a -> Seq b -> Seq a
scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
singleton :: a -> Seq a
sort, unstableSort :: Ord a => Seq a -> Seq a
sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortOn, unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
splitAt :: Int -> Seq a -> (Seq a, Seq a)
traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unzip :: Seq (a, b) -> (Seq a, Seq b)
unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
viewl :: Seq a -> ViewL a
viewr :: Seq a -> ViewR a
zip :: Seq a -> Seq b -> Seq (a, b)
zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
(|>) :: Seq a -> a -> Seq a
