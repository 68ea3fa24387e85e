{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Lifted where

import Data.Functor.Const (Const)
import Data.Functor.Identity (Identity)
import Data.Ord (Down)
import Data.Proxy (Proxy)
import Skolem.Base (Bool, Either, Eq, Int, Maybe, NonEmpty, Ord, Ordering, Read, ReadPrec, ReadS, Show, ShowS)
import Skolem.IntMap.Lazy (IntMap)
import Skolem.Map.Lazy (Map)
import Skolem.Sequence (Seq)
import Skolem.Set (Set)
import Skolem.Solo (Solo)
import Skolem.Tree (Tree)

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool
class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering
class Read1 f where
  liftReadsPrec :: (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a)
  liftReadList :: (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
  liftReadPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec (f a)
  liftReadListPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
  {-# MINIMAL liftReadsPrec | liftReadPrec #-}
class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  {-# MINIMAL liftShowsPrec #-}

instance Eq a => Eq1 ((,) a)
instance Eq a => Eq1 (Const a)
instance Eq1 Down
instance Eq a => Eq1 (Either a)
instance Eq1 Identity
instance Eq1 IntMap
instance Eq k => Eq1 (Map k)
instance Eq1 Maybe
instance Eq1 NonEmpty
instance Eq1 Proxy
instance Eq1 Seq
instance Eq1 Set
instance Eq1 Solo
instance Eq1 Tree
instance Eq1 []
instance Ord a => Ord1 ((,) a)
instance Ord a => Ord1 (Const a)
instance Ord1 Down
instance Ord a => Ord1 (Either a)
instance Ord1 Identity
instance Ord1 IntMap
instance Ord k => Ord1 (Map k)
instance Ord1 Maybe
instance Ord1 NonEmpty
instance Ord1 Proxy
instance Ord1 Seq
instance Ord1 Set
instance Ord1 Solo
instance Ord1 Tree
instance Ord1 []
instance Read a => Read1 ((,) a)
instance Read a => Read1 (Const a)
instance Read1 Down
instance Read a => Read1 (Either a)
instance Read1 Identity
instance Read1 IntMap
instance (Ord k, Read k) => Read1 (Map k)
instance Read1 Maybe
instance Read1 NonEmpty
instance Read1 Proxy
instance Read1 Seq
instance Read1 Solo
instance Read1 Tree
instance Read1 []
instance Show a => Show1 ((,) a)
instance Show a => Show1 (Const a)
instance Show1 Down
instance Show a => Show1 (Either a)
instance Show1 Identity
instance Show1 IntMap
instance Show k => Show1 (Map k)
instance Show1 Maybe
instance Show1 NonEmpty
instance Show1 Proxy
instance Show1 Seq
instance Show1 Set
instance Show1 Solo
instance Show1 Tree
instance Show1 []
