{-# LANGUAGE NoImplicitPrelude #-}
module Type.Reflection
  ( module Type.Reflection, (:~:) (..), SomeTypeRep (..), TyCon, TypeRep, Typeable, rnfTyCon, tyConModule, tyConName,
    tyConPackage, (:~~:) (..)
  ) where

import Data.Type.Equality ((:~:) (..), (:~~:) (..))
import Data.Typeable (rnfTyCon, tyConModule, tyConName, tyConPackage)
import Data.Void (Void)
import Skolem.Base (Either, Eq, Maybe, RuntimeRep, Show, String, Type)
import Skolem.Equality (type (~~))
import Skolem.Reflection (IsApplication, SomeTypeRep (..), TyCon, TypeRep)
import Skolem.Typeable (Typeable)

data Module

pattern App :: forall k2 (t :: k2). () => forall k1 (a :: k1 -> k2) (b :: k1). t ~ a b =>
    TypeRep a -> TypeRep b -> TypeRep t
pattern Con :: forall k (a :: k). () => IsApplication a ~ "" => TyCon -> TypeRep a
pattern Con' :: forall k (a :: k). () => IsApplication a ~ "" => TyCon -> [SomeTypeRep] -> TypeRep a
pattern Fun :: forall k (fun :: k). () => forall arg res. (k ~ Type, fun ~~ (arg -> res)) =>
    TypeRep arg -> TypeRep res -> TypeRep fun
{-# COMPLETE Fun, App, Con #-}
{-# COMPLETE Fun, App, Con' #-}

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
