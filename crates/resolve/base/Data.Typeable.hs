{-# LANGUAGE NoImplicitPrelude #-}
module Data.Typeable (module Data.Typeable, Proxy (..), (:~:) (..)) where

import Data.Proxy (Proxy (..))
import Data.Type.Equality ((:~:) (..))
import Skolem.Base

-- unsupported: (:~~:) HRefl TyCon gcast1 gcast2 rnfTyCon splitTyConApp tyConFingerprint tyConModule tyConName
-- unsupported: tyConPackage typeOf1 typeOf2 typeOf3 typeOf4 typeOf5 typeOf6 typeOf7 typeRepFingerprint typeRepTyCon

-- The solver knows its instances.
class Typeable (a :: k)

data TypeRep

cast :: (Typeable a, Typeable b) => a -> Maybe b
eqT :: (Typeable a, Typeable b) => Maybe (a :~: b)
funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
gcast :: (Typeable a, Typeable b) => c a -> Maybe (c b)
mkFunTy :: TypeRep -> TypeRep -> TypeRep
rnfTypeRep :: TypeRep -> ()
showsTypeRep :: TypeRep -> ShowS
typeOf :: Typeable a => a -> TypeRep
typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRepArgs :: TypeRep -> [TypeRep]

instance Eq TypeRep
instance Ord TypeRep
instance Show TypeRep
