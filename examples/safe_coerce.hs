-- `coerce` changes a type at no cost, and roles say where that is safe.
{-# LANGUAGE DerivingVia, GeneralizedNewtypeDeriving, RoleAnnotations #-}
module SafeCoerce where

import Data.Coerce (coerce)
import Data.List (insert)
import Data.Monoid (Sum (..))
import Data.Ord (Down (..))

-- The instances of `Sum Int` are coerced, method by method.
newtype Age = Age Int
  deriving newtype (Eq, Ord)
  deriving (Semigroup, Monoid) via Sum Int

-- A list holds its elements and does not ask which type they have: its parameter is representational.
ages :: [Int] -> [Age]
ages = coerce

older :: (Int -> Int) -> Age -> Age
older = coerce

-- Nothing holds `unit`, so it is a phantom, and may become any type.
newtype Distance unit = Distance Double

relabel :: [Distance from] -> [Distance to]
relabel = coerce

-- The order of the elements depends on their `Ord` instance, and `Down a` has another than `a`.
type role Sorted nominal
data Sorted a = Sorted [a]

add :: Ord a => a -> Sorted a -> Sorted a
add x (Sorted xs) = Sorted (insert x xs)

-- So `descending = coerce` is refused. Try it, and then without the annotation.
descending :: Sorted a -> Sorted (Down a)
descending (Sorted xs) = Sorted (coerce (reverse xs))
