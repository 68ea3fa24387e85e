{-# LANGUAGE NoImplicitPrelude #-}
module Type.Reflection
  ( module Type.Reflection, (:~:) (..), SomeTypeRep (..), TyCon, TypeRep, Typeable, rnfTyCon, tyConModule, tyConName,
    tyConPackage, (:~~:) (..)
  ) where

import Data.Type.Equality ((:~:) (..), (:~~:) (..))
import Data.Typeable (rnfTyCon, tyConModule, tyConName, tyConPackage)
import Data.Void (Void)
import Skolem.Base (Either, Eq, Maybe, RuntimeRep, Show, String, Type)
import Skolem.Reflection (SomeTypeRep (..), TyCon, TypeRep)
import Skolem.Typeable (Typeable)

-- unsupported: App Con Con' Fun

data Module

eqTypeRep :: forall k1 k2 (a :: k1) (b :: k2). TypeRep a -> TypeRep b -> Maybe (a :~~: b)
moduleName, modulePackage :: Module -> String

-- newer: decTypeRep
rnfModule :: Module -> ()
rnfSomeTypeRep :: SomeTypeRep -> ()
rnfTypeRep :: forall {k} (a :: k). TypeRep a -> ()
someTypeRep :: forall {k} (proxy :: k -> Type) (a :: k). Typeable a => proxy a -> SomeTypeRep
someTypeRepTyCon :: SomeTypeRep -> TyCon
splitApps :: forall {k} (a :: k). TypeRep a -> (TyCon, [SomeTypeRep])
typeOf :: Typeable a => a -> TypeRep a
typeRep :: forall {k} (a :: k). Typeable a => TypeRep a
typeRepKind :: forall k (a :: k). TypeRep a -> TypeRep k
typeRepTyCon :: forall {k} (a :: k). TypeRep a -> TyCon
withTypeable :: forall k (a :: k) (rep :: RuntimeRep) r. TypeRep a -> (Typeable a => r) -> r

decTypeRep :: forall k1 k2 (a :: k1) (b :: k2). TypeRep a -> TypeRep b -> Either (a :~~: b -> Void) (a :~~: b)

instance Eq Module
instance Show Module
