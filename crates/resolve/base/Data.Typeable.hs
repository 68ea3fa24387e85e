{-# LANGUAGE NoImplicitPrelude #-}
module Data.Typeable (module Data.Typeable, (:~:) (..), Proxy (..), TyCon, TypeRep, Typeable, (:~~:) (..)) where

import Data.Proxy (Proxy (..))
import Data.Type.Equality ((:~:) (..), (:~~:) (..))
import Data.Void (Void)
import Skolem.Base (Either, Maybe, ShowS, String, Type)
import Skolem.Reflection (TyCon)
import Skolem.Typeable (Typeable)
import Skolem.Typeable.Types (Fingerprint, TypeRep)

-- newer: decT hdecT heqT

cast :: (Typeable a, Typeable b) => a -> Maybe b
eqT :: forall {k} (a :: k) (b :: k). (Typeable a, Typeable b) => Maybe (a :~: b)
funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
gcast :: forall {k} (a :: k) (b :: k) (c :: k -> Type). (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast1 :: forall {k1} {k2} (c :: k1 -> Type) (t :: k2 -> k1) (t' :: k2 -> k1) (a :: k2). (Typeable t, Typeable t') =>
    c (t a) -> Maybe (c (t' a))
gcast2 :: forall {k1} {k2} {k3} (c :: k1 -> Type) (t :: k2 -> k3 -> k1) (t' :: k2 -> k3 -> k1) (a :: k2) (b :: k3).
    (Typeable t, Typeable t') => c (t a b) -> Maybe (c (t' a b))
mkFunTy :: TypeRep -> TypeRep -> TypeRep
rnfTyCon :: TyCon -> ()
rnfTypeRep :: TypeRep -> ()
showsTypeRep :: TypeRep -> ShowS
splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
tyConFingerprint :: TyCon -> Fingerprint
tyConModule, tyConName, tyConPackage :: TyCon -> String
typeOf :: Typeable a => a -> TypeRep
typeOf1 :: forall (t :: Type -> Type) a. Typeable t => t a -> TypeRep
typeOf2 :: forall (t :: Type -> Type -> Type) a b. Typeable t => t a b -> TypeRep
typeOf3 :: forall (t :: Type -> Type -> Type -> Type) a b c. Typeable t => t a b c -> TypeRep
typeOf4 :: forall (t :: Type -> Type -> Type -> Type -> Type) a b c d. Typeable t => t a b c d -> TypeRep
typeOf5 :: forall (t :: Type -> Type -> Type -> Type -> Type -> Type) a b c d e. Typeable t => t a b c d e -> TypeRep
typeOf6 :: forall (t :: Type -> Type -> Type -> Type -> Type -> Type -> Type) a b c d e f. Typeable t =>
    t a b c d e f -> TypeRep
typeOf7 :: forall (t :: Type -> Type -> Type -> Type -> Type -> Type -> Type -> Type) a b c d e f g. Typeable t =>
    t a b c d e f g -> TypeRep
typeRep :: forall {k} (proxy :: k -> Type) (a :: k). Typeable a => proxy a -> TypeRep
typeRepArgs :: TypeRep -> [TypeRep]
typeRepFingerprint :: TypeRep -> Fingerprint
typeRepTyCon :: TypeRep -> TyCon

decT :: forall a b. (Typeable a, Typeable b) => Either (a :~: b -> Void) (a :~: b)

hdecT :: forall a b. (Typeable a, Typeable b) => Either (a :~~: b -> Void) (a :~~: b)
heqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~~: b)
