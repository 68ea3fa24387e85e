-- Solution to exercise 9: literal lengths.
{-# LANGUAGE DataKinds, GADTs, KindSignatures, TypeOperators #-}
module Literals where

import Data.Type.Equality
import GHC.TypeLits

data Vec a (n :: Nat) where
  Nil  :: Vec a 0
  Cons :: a -> Vec a n -> Vec a (n + 1)

thrice :: a -> Vec a 3
thrice x = Cons x (Cons x (Cons x Nil))

-- Put the two elements before the vector.
both :: (a, a) -> Vec a n -> Vec a ((n + 1) + 1)
both (x, y) xs = Cons x (Cons y xs)

-- The sum is stuck until n is known.
five :: n :~: 2 -> (n + 3) :~: 5
five Refl = Refl
