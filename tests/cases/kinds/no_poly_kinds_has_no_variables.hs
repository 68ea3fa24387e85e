{-# LANGUAGE DataKinds, KindSignatures, NoPolyKinds, StandaloneKindSignatures #-}
import Data.Kind
import Data.Proxy

type Tagged :: k -> Type -- error: missing-extension
data Tagged a

data Box (f :: Type -> Type) = Box (f Int)
