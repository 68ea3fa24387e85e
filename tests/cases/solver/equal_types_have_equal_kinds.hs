{-# LANGUAGE GADTs, PolyKinds, DataKinds, RankNTypes, TypeFamilies, TypeOperators, ScopedTypeVariables #-}
{-# LANGUAGE FlexibleContexts #-}
import Data.Kind
import Data.Proxy
import Data.Type.Equality
import Data.Typeable

data Shape (a :: k) where
  Applied :: Proxy f -> Proxy x -> Shape (f x)

element :: Shape (Maybe b) -> Proxy b
element (Applied _ x) = x

sameKind :: forall j k (a :: j) (b :: k). a ~~ b => Proxy a -> Proxy b -> j :~: k
sameKind _ _ = Refl

type family Arrow :: Type where Arrow = Type -> Bool -> Type

type family Pick t a b
type instance Pick (g (x :: Type)) a b = a
type instance Pick (g (x :: Bool)) a b = b

second :: forall (h :: Arrow) a b. Proxy h -> a -> b -> Pick (h Int 'True) a b
second _ _ y = y

first :: forall (h :: Arrow) a b. Proxy h -> a -> b -> Pick (h Int 'True) a b
first _ x _ = x -- error: caller-chooses

partly :: Typeable (Either a) => Proxy (Either a Int) -> TypeRep
partly = typeRep

withItsKind :: forall k (a :: k). (Typeable k, Typeable a) => Proxy (Proxy a) -> TypeRep
withItsKind = typeRep

withoutItsKind :: forall k (a :: k). Typeable a => Proxy (Proxy a) -> TypeRep
withoutItsKind = typeRep -- error: missing-constraint
