{-# LANGUAGE DataKinds, GADTs, PolyKinds, RankNTypes, TypeFamilies, TypeOperators, UndecidableInstances #-}
module Arithmetic where

import Data.Type.Equality

data Nat = Zero | Succ Nat

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add 'Zero     m = m
  Add ('Succ n) m = 'Succ (Add n m)

data SNat (n :: Nat) where
  SZero :: SNat 'Zero
  SSucc :: SNat n -> SNat ('Succ n)

type family Mul (n :: Nat) (m :: Nat) :: Nat where
  Mul 'Zero     m = 'Zero
  Mul ('Succ n) m = Add m (Mul n m)

addSucc :: SNat n -> SNat m -> Add n ('Succ m) :~: 'Succ (Add n m)
addSucc SZero     _ = Refl
addSucc (SSucc k) m = _step

commutes :: SNat n -> SNat m -> Add n m :~: Add m n
commutes SZero     m = _base
commutes (SSucc k) m = _step

distributes :: SNat a -> SNat b -> SNat c -> Mul (Add a b) c :~: Add (Mul a c) (Mul b c)
distributes a b c = _

cancels :: SNat k -> SNat n -> SNat m -> Add k n :~: Add k m -> n :~: m
cancels = _
