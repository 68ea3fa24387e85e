{-# LANGUAGE PolyKinds #-}
import Data.Kind

data family Sing :: k -> Type
data instance Sing :: Bool -> Type where
  Yes :: Sing 'True
data instance Sing :: forall a. [a] -> Type where
  None :: Sing '[]
  More :: Sing x -> Sing xs -> Sing (x ': xs)

one :: Sing '[ 'True]
one = More Yes None

data family Table k v
newtype instance Table () v = Single (Maybe v) deriving (Functor, Show)
data instance Table [k] v where
  Counted :: Table [Int] v

key :: Table [k] v -> k
key Counted = 0

data instance Table (a, Int) v = First -- error: conflicting-equations
data instance Table (Bool, b) v = Second
