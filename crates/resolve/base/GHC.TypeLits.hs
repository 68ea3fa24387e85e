{-# LANGUAGE NoImplicitPrelude, NoStarIsType #-}
module GHC.TypeLits
  ( module GHC.TypeLits, type (*), type (+), type (-), type (<=), type (<=?), AppendSymbol, CmpNat, CmpSymbol, Div,
    ErrorMessage (..), KnownNat, KnownSymbol, Log2, Mod, Nat, Symbol, TypeError, type (^)
  ) where

import Data.Proxy (Proxy)
import Data.Type.Equality ((:~:))
import Skolem.Base (Eq, Integer, Maybe, Ord, Read, Show, String)
import Skolem.Literals (Nat, Symbol)
import Skolem.TypeLits (type (*), type (+), type (-), type (<=), type (<=?), AppendSymbol, CmpNat, CmpSymbol, Div,
  ErrorMessage (..), KnownNat, KnownSymbol, Log2, Mod, TypeError, type (^))

-- unsupported: natVal' symbolVal'

data SomeNat where
  SomeNat :: KnownNat n => Proxy n -> SomeNat
data SomeSymbol where
  SomeSymbol :: KnownSymbol n => Proxy n -> SomeSymbol

natVal :: KnownNat n => proxy n -> Integer
sameNat :: (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameSymbol :: (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
someNatVal :: Integer -> Maybe SomeNat
someSymbolVal :: String -> SomeSymbol
symbolVal :: KnownSymbol n => proxy n -> String

instance Eq SomeNat
instance Eq SomeSymbol
instance Ord SomeNat
instance Ord SomeSymbol
instance Read SomeNat
instance Read SomeSymbol
instance Show SomeNat
instance Show SomeSymbol
