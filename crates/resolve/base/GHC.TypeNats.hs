{-# LANGUAGE NoImplicitPrelude, NoStarIsType #-}
module GHC.TypeNats
  ( module GHC.TypeNats, type (*), type (+), type (-), type (<=), type (<=?), CmpNat, Div, KnownNat, Log2, Mod, Nat,
    SomeNat (..), type (^), sameNat
  ) where

import GHC.TypeLits (SomeNat (..), sameNat)
import Skolem.Literals (Nat, Natural)
import Skolem.TypeLits (type (*), type (+), type (-), type (<=), type (<=?), CmpNat, Div, KnownNat, Log2, Mod, type (^))

-- unsupported: natVal'

natVal :: KnownNat n => proxy n -> Natural
someNatVal :: Natural -> SomeNat
