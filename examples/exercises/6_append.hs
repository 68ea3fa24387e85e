-- Exercise 6: splitting and flattening. Fill the holes.
{-# LANGUAGE DataKinds, GADTs, TypeFamilies, UndecidableInstances #-}
module Append where

data Nat = Zero | Succ Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a 'Zero
  Cons :: a -> Vec a n -> Vec a ('Succ n)

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add 'Zero     m = m
  Add ('Succ n) m = 'Succ (Add n m)

type family Mul (n :: Nat) (m :: Nat) :: Nat where
  Mul 'Zero     m = 'Zero
  Mul ('Succ n) m = Add m (Mul n m)

append :: Vec a l -> Vec a m -> Vec a (Add l m)
append Nil         ys = ys
append (Cons x xs) ys = Cons x (append xs ys)

-- Split off as many elements as the first vector has.
splitLike :: Vec b l -> Vec a (Add l m) -> (Vec a l, Vec a m)
splitLike Nil            xs          = _none -- error: typed-hole
splitLike (Cons _ shape) (Cons x xs) = _more -- error: typed-hole

flatten :: Vec (Vec a m) n -> Vec a (Mul n m)
flatten Nil             = Nil
flatten (Cons row rows) = _rows -- error: typed-hole
