-- Add n 'Zero is n for every n, but the equations alone do not show it. See singletons.hs.
{-# LANGUAGE DataKinds, GADTs, TypeFamilies #-}
module NeedsInduction where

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

copy :: Vec a n -> Vec a n
copy xs = append xs Nil -- error: stuck-equality
