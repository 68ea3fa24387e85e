{-# LANGUAGE NoImplicitPrelude, NoStarIsType #-}
module GHC.TypeNats
  ( module GHC.TypeNats, type (*), type (+), type (-), type (<=), type (<=?), CmpNat, Div, KnownNat, Log2, Mod, Nat,
    SomeNat (..), type (^), sameNat, SNat, cmpNat, decideNat, natSing, withKnownNat, Natural, pattern SNat
  ) where

import GHC.TypeLits (SomeNat (..), sameNat)
import Skolem.Literals (Nat, Natural)
import Skolem.Singletons (SNat, pattern SNat, cmpNat, decideNat, natSing, withKnownNat)
import Skolem.TypeLits (type (*), type (+), type (-), type (<=), type (<=?), CmpNat, Div, KnownNat, Log2, Mod, type (^))

-- unsupported: natVal'
-- newer: Natural SNat cmpNat decideNat fromSNat natSing withKnownNat withSomeSNat

natVal :: KnownNat n => proxy n -> Natural
someNatVal :: Natural -> SomeNat

fromSNat :: SNat n -> Natural
withSomeSNat :: Natural -> (forall n. SNat n -> r) -> r
