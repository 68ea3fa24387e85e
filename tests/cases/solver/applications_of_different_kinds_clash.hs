import Data.Kind

data Wrapped t where
  Wrapped :: forall (f :: (Type -> Type) -> Type) g. f g -> Wrapped (f g)

unwrap :: forall (m :: Type -> Type) a. Wrapped (m a) -> m a
unwrap (Wrapped x) = x -- error: caller-chooses
