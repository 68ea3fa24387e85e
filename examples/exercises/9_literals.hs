-- Exercise 9: literal lengths. Fill the holes.
{-# LANGUAGE DataKinds, GADTs, KindSignatures, TypeOperators #-}
module Literals where

import Data.Type.Equality
import GHC.TypeLits

data Vec a (n :: Nat) where
  Nil  :: Vec a 0
  Cons :: a -> Vec a n -> Vec a (n + 1)

thrice :: a -> Vec a 3
thrice x = _three -- error: typed-hole

-- Put the two elements before the vector.
both :: (a, a) -> Vec a n -> Vec a ((n + 1) + 1)
both pair xs = _longer -- error: typed-hole

-- The sum is stuck until n is known.
five :: n :~: 2 -> (n + 3) :~: 5
five proof = _five -- error: typed-hole
