-- Exercise 7: laws of addition. Fill the holes.
{-# LANGUAGE DataKinds, GADTs, TypeFamilies, TypeOperators #-}
module Induction where

import Data.Type.Equality

data Nat = Zero | Succ Nat

data SNat (n :: Nat) where
  SZero :: SNat 'Zero
  SSucc :: SNat n -> SNat ('Succ n)

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add 'Zero     m = m
  Add ('Succ n) m = 'Succ (Add n m)

addZero :: SNat n -> Add n 'Zero :~: n
addZero SZero     = Refl
addZero (SSucc k) = case addZero k of Refl -> Refl

addSucc :: SNat n -> SNat m -> Add n ('Succ m) :~: 'Succ (Add n m)
addSucc SZero     _ = Refl
addSucc (SSucc k) m = _step -- error: typed-hole

commutes :: SNat n -> SNat m -> Add n m :~: Add m n
commutes SZero     m = _base -- error: typed-hole
commutes (SSucc k) m = _step -- error: typed-hole
