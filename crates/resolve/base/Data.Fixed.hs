{-# LANGUAGE NoImplicitPrelude #-}
module Data.Fixed where

import Skolem.Base (Bool, Enum, Eq, Fractional, Integer, Integral, Num, Ord, Read, Real, RealFrac, Show, String, Type)
import Skolem.TypeLits (KnownNat)

data E0
data E1
data E12
data E2
data E3
data E6
data E9
newtype Fixed (a :: k) = MkFixed Integer
type Centi = Fixed E2
type Deci = Fixed E1
type Micro = Fixed E6
type Milli = Fixed E3
type Nano = Fixed E9
type Pico = Fixed E12
type Uni = Fixed E0

class HasResolution (a :: k) where
  resolution :: forall (p :: k -> Type). p a -> Integer

div' :: (Real a, Integral b) => a -> a -> b
divMod' :: (Real a, Integral b) => a -> a -> (b, a)
mod' :: Real a => a -> a -> a
showFixed :: forall {k} (a :: k). HasResolution a => Bool -> Fixed a -> String

instance Enum (Fixed a)
instance Eq (Fixed a)
instance HasResolution a => Fractional (Fixed a)
instance HasResolution E0
instance HasResolution E1
instance HasResolution E12
instance HasResolution E2
instance HasResolution E3
instance HasResolution E6
instance HasResolution E9
instance KnownNat n => HasResolution n
instance HasResolution a => Num (Fixed a)
instance Ord (Fixed a)
instance HasResolution a => Read (Fixed a)
instance HasResolution a => Real (Fixed a)
instance HasResolution a => RealFrac (Fixed a)
instance HasResolution a => Show (Fixed a)
