-- Vectors whose lengths are the numbers of GHC.TypeLits.
{-# LANGUAGE DataKinds, GADTs, KindSignatures, ScopedTypeVariables, TypeApplications, TypeOperators #-}
module LiteralVectors where

import Data.Proxy (Proxy (..))
import Data.Type.Equality ((:~:) (..))
import GHC.TypeLits

infixr 5 :>

data Vec (n :: Nat) a where
  Nil :: Vec 0 a
  (:>) :: a -> Vec n a -> Vec (n + 1) a

primaries :: Vec 3 String
primaries = "red" :> "green" :> "blue" :> Nil

-- Sums of known numbers are worked out: `2 + 1` is 3.
extend :: a -> Vec 2 a -> Vec 3 a
extend = (:>)

mapVec :: (a -> b) -> Vec n a -> Vec n b
mapVec _ Nil = Nil
mapVec f (x :> xs) = f x :> mapVec f xs

-- `KnownNat` brings a type's number down to a value, so the vector is not even looked at.
size :: forall n a. KnownNat n => Vec n a -> Integer
size _ = natVal (Proxy @n)

-- Comparing two such numbers at run time gives a proof about their types.
exactly :: forall m n a. (KnownNat m, KnownNat n) => Vec n a -> Maybe (Vec m a)
exactly xs = case sameNat (Proxy @m) (Proxy @n) of
  Just Refl -> Just xs
  Nothing -> Nothing

-- `append` is missing, because it needs `(m + 1) + n ~ (m + n) + 1`. That is true, but GHC does no algebra.
-- Write it and see what skolem suggests.
