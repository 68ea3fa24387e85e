import Data.Kind

data Tag :: forall k. k -> Type where
  OfInt :: Tag Int
  OfMaybe :: Tag Maybe

name :: Tag a -> String
name OfInt = "Int"
name OfMaybe = "Maybe"

data Pinned :: forall k. (k ~ Type) => k -> Type

type Fits = Pinned Int
