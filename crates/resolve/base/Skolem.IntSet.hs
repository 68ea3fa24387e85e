{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.IntSet where

import Skolem.Base (Eq, Int, Monoid, Ord, Read, Semigroup, Show)
import Skolem.IsList (IsList (Item))

data IntSet
type Key = Int

instance Eq IntSet
instance IsList IntSet where
  type Item IntSet = Key
instance Monoid IntSet
instance Ord IntSet
instance Read IntSet
instance Semigroup IntSet
instance Show IntSet
