{-# LANGUAGE NoImplicitPrelude #-}
module Test.QuickCheck.Poly where

import Skolem.Base (Eq, Integer, Num, Ord, Show)
import Skolem.QuickCheck (Arbitrary, CoArbitrary, Function)

newtype A = A {unA :: Integer}
newtype B = B {unB :: Integer}
newtype C = C {unC :: Integer}
newtype OrdA = OrdA {unOrdA :: Integer}
newtype OrdB = OrdB {unOrdB :: Integer}
newtype OrdC = OrdC {unOrdC :: Integer}

instance Arbitrary A
instance Arbitrary B
instance Arbitrary C
instance Arbitrary OrdA
instance Arbitrary OrdB
instance Arbitrary OrdC
instance CoArbitrary A
instance CoArbitrary B
instance CoArbitrary C
instance CoArbitrary OrdA
instance CoArbitrary OrdB
instance CoArbitrary OrdC
instance Eq A
instance Eq B
instance Eq C
instance Eq OrdA
instance Eq OrdB
instance Eq OrdC
instance Function A
instance Function B
instance Function C
instance Function OrdA
instance Function OrdB
instance Function OrdC
instance Num OrdA
instance Num OrdB
instance Num OrdC
instance Ord OrdA
instance Ord OrdB
instance Ord OrdC
instance Show A
instance Show B
instance Show C
instance Show OrdA
instance Show OrdB
instance Show OrdC
