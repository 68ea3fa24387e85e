module Peano (module Peano, module Data.Type.Equality, module Data.Void) where

import Data.Type.Equality
import Data.Void

data Nat = Z | S Nat

data SNat (n :: Nat) where
  SZ :: SNat 'Z
  SS :: SNat n -> SNat ('S n)

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add 'Z     m = m
  Add ('S n) m = 'S (Add n m)

addZero :: SNat n -> Add n 'Z :~: n
addZero SZ     = Refl
addZero (SS n) = case addZero n of Refl -> Refl

addSucc :: SNat n -> SNat m -> Add n ('S m) :~: 'S (Add n m)
addSucc SZ     _ = Refl
addSucc (SS n) m = gcastWith (addSucc n m) Refl

-- It is no witness, so it may loop. Whatever uses it is no proof.
spin :: SNat n -> SNat n
spin n = spin n
