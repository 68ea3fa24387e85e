{-# LANGUAGE NoImplicitPrelude, NoStarIsType #-}
module GHC.TypeLits
  ( module GHC.TypeLits, type (*), type (+), type (-), type (<=), type (<=?), AppendSymbol, CmpNat, CmpSymbol, Div,
    ErrorMessage (..), KnownNat, KnownSymbol, Log2, Mod, Nat, Symbol, TypeError, type (^), SNat, cmpNat, decideNat,
    natSing, withKnownNat, CharToNat, CmpChar, ConsSymbol, KnownChar, NatToChar, UnconsSymbol, Natural, OrderingI (..),
    pattern SNat
  ) where

import Data.Proxy (Proxy)
import Data.Type.Equality ((:~:), TestEquality)
import Data.Void (Void)
import Skolem.Base (Char, Either, Eq, Integer, Maybe, Ord, Read, Show, String, Type)
import Skolem.Literals (Nat, Natural, Symbol)
import Skolem.Singletons (OrderingI (..), SNat, pattern SNat, cmpNat, decideNat, natSing, withKnownNat)
import Skolem.TypeLits (type (*), type (+), type (-), type (<=), type (<=?), AppendSymbol, CharToNat, CmpChar, CmpNat,
  CmpSymbol, ConsSymbol, Div, ErrorMessage (..), KnownChar, KnownNat, KnownSymbol, Log2, Mod, NatToChar, TypeError,
  UnconsSymbol, type (^))

-- unsupported: natVal' symbolVal'
-- newer: CharToNat CmpChar ConsSymbol EQI GTI KnownChar LTI NatToChar Natural OrderingI SChar SNat SSymbol
-- newer: SomeChar UnconsSymbol charSing charVal cmpChar cmpNat cmpSymbol decideChar decideNat decideSymbol
-- newer: fromSChar fromSNat fromSSymbol natSing sameChar someCharVal symbolSing withKnownChar withKnownNat
-- newer: withKnownSymbol withSomeSChar withSomeSNat withSomeSSymbol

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

data SChar :: Char -> Type
type role SChar nominal
data SSymbol :: Symbol -> Type
type role SSymbol nominal
data SomeChar where
  SomeChar :: KnownChar n => Proxy n -> SomeChar

charSing :: KnownChar n => SChar n
charVal :: KnownChar n => proxy n -> Char
cmpChar :: forall a b proxy1 proxy2. (KnownChar a, KnownChar b) => proxy1 a -> proxy2 b -> OrderingI a b
cmpSymbol :: forall a b proxy1 proxy2. (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> OrderingI a b
decideChar :: (KnownChar a, KnownChar b) => proxy1 a -> proxy2 b -> Either (a :~: b -> Void) (a :~: b)
decideSymbol :: (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> Either (a :~: b -> Void) (a :~: b)
fromSChar :: SChar c -> Char
fromSNat :: SNat n -> Integer
fromSSymbol :: SSymbol s -> String
sameChar :: (KnownChar a, KnownChar b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
someCharVal :: Char -> SomeChar
symbolSing :: KnownSymbol n => SSymbol n
withKnownChar :: forall c r. SChar c -> (KnownChar c => r) -> r
withKnownSymbol :: forall s r. SSymbol s -> (KnownSymbol s => r) -> r
withSomeSChar :: Char -> (forall c. SChar c -> r) -> r
withSomeSNat :: Integer -> (forall n. Maybe (SNat n) -> r) -> r
withSomeSSymbol :: String -> (forall s. SSymbol s -> r) -> r

pattern SChar :: forall c. () => KnownChar c => SChar c
pattern SSymbol :: forall s. () => KnownSymbol s => SSymbol s
{-# COMPLETE SChar #-}
{-# COMPLETE SSymbol #-}

instance Eq SomeNat
instance Eq SomeSymbol
instance Ord SomeNat
instance Ord SomeSymbol
instance Read SomeNat
instance Read SomeSymbol
instance Show SomeNat
instance Show SomeSymbol
instance Eq (SChar c)
instance Ord (SChar c)
instance Show (SChar c)
instance Eq (SSymbol s)
instance Ord (SSymbol s)
instance Show (SSymbol s)
instance Eq SomeChar
instance Ord SomeChar
instance Show SomeChar
instance TestEquality SChar
instance TestEquality SSymbol
