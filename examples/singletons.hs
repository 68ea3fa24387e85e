-- Proofs by induction. The checker only computes with the equations of (+);
-- a fact such as n + 0 = n is proved by a recursive function.
{-# LANGUAGE DataKinds, GADTs, KindSignatures, TypeFamilies, TypeOperators #-}
module Singletons where

import Data.Type.Equality ((:~:) (Refl), gcastWith)

data Nat = Z | S Nat

type family (n :: Nat) + (m :: Nat) :: Nat where
  'Z   + m = m
  'S n + m = 'S (n + m)

-- The one value of type `SNat n` mirrors n, so matching on it splits n into cases.
data SNat (n :: Nat) where
  SZ :: SNat 'Z
  SS :: SNat n -> SNat ('S n)

-- The recursive call is the induction hypothesis.
plusZero :: SNat n -> n + 'Z :~: n
plusZero SZ     = Refl
plusZero (SS n) = case plusZero n of Refl -> Refl

plusSucc :: SNat n -> SNat m -> n + 'S m :~: 'S (n + m)
plusSucc SZ     _ = Refl
plusSucc (SS n) m = case plusSucc n m of Refl -> Refl

plusCommutes :: SNat n -> SNat m -> n + m :~: m + n
plusCommutes SZ     m = case plusZero m of Refl -> Refl
plusCommutes (SS n) m = case (plusCommutes n m, plusSucc m n) of (Refl, Refl) -> Refl

data Vec a (n :: Nat) where
  Nil  :: Vec a 'Z
  Cons :: a -> Vec a n -> Vec a ('S n)

size :: Vec a n -> SNat n
size Nil         = SZ
size (Cons _ xs) = SS (size xs)

-- Reversing with an accumulator moves an 'S from the left of (+) to its right.
reverseOnto :: Vec a n -> Vec a m -> Vec a (n + m)
reverseOnto Nil         done = done
reverseOnto (Cons x xs) done =
  gcastWith (plusSucc (size xs) (size done)) (reverseOnto xs (Cons x done))

reverseVec :: Vec a n -> Vec a n
reverseVec xs = gcastWith (plusZero (size xs)) (reverseOnto xs Nil)
