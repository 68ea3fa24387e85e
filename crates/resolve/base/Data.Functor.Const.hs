{-# LANGUAGE NoImplicitPrelude #-}
module Data.Functor.Const where

import Skolem.Base (Applicative, Bounded, Enum, Eq, Floating, Foldable, Fractional, Functor, Integral, Monoid, Num, Ord,
  Read, Real, RealFloat, RealFrac, Semigroup, Show, Traversable, Type)
import Skolem.String (IsString)

newtype Const a b = Const {getConst :: a}

instance Monoid m => Applicative (Const m)
instance Bounded a => Bounded (Const a b)
instance Enum a => Enum (Const a b)
instance Eq a => Eq (Const a b)
instance Floating a => Floating (Const a b)
instance Foldable (Const m)
instance Fractional a => Fractional (Const a b)
instance Functor (Const m)
instance Integral a => Integral (Const a b)
instance IsString a => IsString (Const a (b :: Type))
instance Monoid a => Monoid (Const a b)
instance Num a => Num (Const a b)
instance Ord a => Ord (Const a b)
instance Read a => Read (Const a b)
instance Real a => Real (Const a b)
instance RealFloat a => RealFloat (Const a b)
instance RealFrac a => RealFrac (Const a b)
instance Semigroup a => Semigroup (Const a b)
instance Show a => Show (Const a b)
instance Traversable (Const m)
