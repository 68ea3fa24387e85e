{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.Singletons where

import Data.Type.Equality ((:~:), TestEquality)
import Data.Void (Void)
import Skolem.Base (Char, Either, Eq, Ord, Ordering (..), Show, Type)
import Skolem.Literals (Natural, Symbol)
import Skolem.TypeLits (CmpChar, CmpNat, CmpSymbol, KnownNat)

data OrderingI a b where
  LTI :: Compare a b ~ 'LT => OrderingI a b
  EQI :: Compare a a ~ 'EQ => OrderingI a a
  GTI :: Compare a b ~ 'GT => OrderingI a b
data SNat :: Natural -> Type
type role SNat nominal

type family Compare (a :: k) (b :: k) :: Ordering

cmpNat :: forall a b proxy1 proxy2. (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> OrderingI a b
decideNat :: forall a b proxy1 proxy2. (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b ->
    Either (a :~: b -> Void) (a :~: b)
natSing :: KnownNat n => SNat n
withKnownNat :: forall n r. SNat n -> (KnownNat n => r) -> r

pattern SNat :: forall n. () => KnownNat n => SNat n
{-# COMPLETE SNat #-}

instance Eq (OrderingI a b)
instance Eq (SNat n)
instance Ord (SNat n)
instance Show (OrderingI a b)
instance Show (SNat n)
instance TestEquality SNat
type instance Compare (a :: Char) b = CmpChar a b
type instance Compare (a :: Natural) b = CmpNat a b
type instance Compare (a :: Symbol) b = CmpSymbol a b
