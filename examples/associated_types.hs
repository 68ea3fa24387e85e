-- A class can carry a type function, to which each instance adds an equation.
{-# LANGUAGE FlexibleContexts, TypeFamilies #-}
module AssociatedTypes where

import Data.Kind (Type)

class Collection c where
  type Element c :: Type
  empty  :: c
  insert :: Element c -> c -> c
  toList :: c -> [Element c]

instance Collection [a] where
  type Element [a] = a
  empty  = []
  insert = (:)
  toList = id

-- A set of small numbers, as the bits of one Integer.
newtype Bits = Bits Integer

instance Collection Bits where
  type Element Bits = Int
  empty = Bits 0
  insert n set@(Bits bits)
    | n `elem` toList set = set
    | otherwise           = Bits (bits + 2 ^ n)
  toList (Bits bits) = [n | (n, rest) <- zip [0 ..] (takeWhile (> 0) (iterate (`div` 2) bits)), odd rest]

-- The collections may differ, as long as their elements agree.
convert :: (Collection c, Collection d, Element c ~ Element d) => c -> d
convert = foldr insert empty . toList

total :: (Collection c, Num (Element c)) => c -> Element c
total = sum . toList

-- An associated data type gives each instance a representation of its own.
class Key k where
  data Table k :: Type -> Type
  tabulate :: (k -> v) -> Table k v
  (!)      :: Table k v -> k -> v

instance Key Bool where
  data Table Bool v = BoolTable v v
  tabulate f = BoolTable (f False) (f True)
  BoolTable no yes ! key = if key then yes else no

instance (Key a, Key b) => Key (a, b) where
  newtype Table (a, b) v = PairTable (Table a (Table b v))
  tabulate f = PairTable (tabulate (\a -> tabulate (\b -> f (a, b))))
  PairTable table ! (a, b) = table ! a ! b
