{-# LANGUAGE DataKinds, GADTs, PolyKinds, RankNTypes, TypeFamilies, TypeOperators, UndecidableInstances #-}
module Accumulator where

import Data.Type.Equality

data Nat = Zero | Succ Nat

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add 'Zero     m = m
  Add ('Succ n) m = 'Succ (Add n m)

data SNat (n :: Nat) where
  SZero :: SNat 'Zero
  SSucc :: SNat n -> SNat ('Succ n)

data Vec a (n :: Nat) where
  Nil  :: Vec a 'Zero
  Cons :: a -> Vec a n -> Vec a ('Succ n)

backwards :: Vec a n -> Vec a n
backwards list = onto list Nil
  where
    onto :: Vec b n -> Vec b m -> Vec b (Add n m)
    onto Nil         done = done
    onto (Cons x xs) done = onto xs (Cons x done)

addZero :: SNat n -> Add n 'Zero :~: n
addZero SZero     = Refl
addZero (SSucc k) = Refl
