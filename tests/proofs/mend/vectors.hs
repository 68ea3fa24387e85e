{-# LANGUAGE DataKinds, GADTs, TypeFamilies #-}
module Vectors where

-- With no singleton, the lemmas recurse on the vectors.
data Nat = Zero | Succ Nat

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add 'Zero     m = m
  Add ('Succ n) m = 'Succ (Add n m)

data Vec a (n :: Nat) where
  Nil  :: Vec a 'Zero
  Cons :: a -> Vec a n -> Vec a ('Succ n)

append :: Vec a n -> Vec a m -> Vec a (Add n m)
append Nil         ys = ys
append (Cons x xs) ys = Cons x (append xs ys)

pad :: Vec a n -> Vec a n
pad xs = append xs Nil

swapped :: Vec a n -> Vec a m -> Vec a (Add n m)
swapped xs ys = append ys xs

backwards :: Vec a n -> Vec a n
backwards Nil         = Nil
backwards (Cons x xs) = append (backwards xs) (Cons x Nil)

regrouped :: Vec a n -> Vec a m -> Vec a k -> Vec a (Add n (Add m k))
regrouped xs ys zs =
  let front = append xs ys
   in append
        front
        zs
