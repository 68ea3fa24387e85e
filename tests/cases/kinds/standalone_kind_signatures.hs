import Data.Kind
import Data.Proxy

type Tagged :: forall k -> k -> Type
data Tagged k a = Tagged

type Container :: (k -> Type) -> Constraint
class Container (f :: j -> Type) where
  type Index f :: j
  empty :: f (Index f)

type Functor' :: Type -> Type
type Functor' = Maybe

tagged :: Tagged Bool 'True
tagged = Tagged @Bool @'True

wrong :: Tagged Bool Int -- error: kind-mismatch
wrong = Tagged

type TooMany :: Type -> Type
data TooMany a b -- error: invalid-kind

type NoClass :: Type -> Type
class NoClass a -- error: kind-mismatch
