import Data.Kind

data Tag :: forall k. k -> Type where
  OfInt :: Tag Int -- error: unsupported

data Pinned :: forall k. (k ~ Type) => k -> Type -- error: unsupported

quantified :: (forall a. Show (f a)) => f Int -> String -- error: unsupported
quantified = show
