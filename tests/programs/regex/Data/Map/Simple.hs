{-# LANGUAGE DeriveTraversable #-}
-- | A stand-in for the usual finite maps, to be imported qualified.
module Data.Map.Simple (Map, empty, insert, lookup, (!?), fromList, size) where

import Prelude hiding (lookup)
import qualified Prelude

infixl 9 !?

newtype Map k v = Map [(k, v)]
  deriving (Show, Functor, Foldable, Traversable)

empty :: Map k v
empty = Map []

insert :: Eq k => k -> v -> Map k v -> Map k v
insert k v (Map pairs) = Map $ (k, v) : [pair | pair@(other, _) <- pairs, other /= k]

lookup :: Eq k => k -> Map k v -> Maybe v
lookup k (Map pairs) = Prelude.lookup k pairs

(!?) :: Eq k => Map k v -> k -> Maybe v
(!?) = flip lookup

fromList :: Eq k => [(k, v)] -> Map k v
fromList = foldr (uncurry insert) empty

size :: Map k v -> Int
size = length
