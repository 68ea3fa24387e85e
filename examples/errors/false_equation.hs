-- Doubling a vector does not keep its length, and one small case shows it.
{-# LANGUAGE DataKinds, GADTs, TypeFamilies #-}
module FalseEquation where

data Nat = Zero | Succ Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a 'Zero
  Cons :: a -> Vec a n -> Vec a ('Succ n)

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add 'Zero     m = m
  Add ('Succ n) m = 'Succ (Add n m)

append :: Vec a n -> Vec a m -> Vec a (Add n m)
append Nil         ys = ys
append (Cons x xs) ys = Cons x (append xs ys)

double :: Vec a n -> Vec a n
double xs = append xs xs -- error: false-equality
