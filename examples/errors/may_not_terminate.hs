-- Mul does terminate, but the check cannot see it: one call is nested inside another.
{-# LANGUAGE DataKinds, TypeFamilies #-}
module MayNotTerminate where

data Nat = Zero | Succ Nat

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add 'Zero     m = m
  Add ('Succ n) m = 'Succ (Add n m)

type family Mul (n :: Nat) (m :: Nat) :: Nat where
  Mul 'Zero     m = 'Zero
  Mul ('Succ n) m = Add m (Mul n m) -- error: termination-check
