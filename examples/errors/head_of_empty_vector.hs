-- What would be a crash with lists is a type error with vectors.
{-# LANGUAGE DataKinds, GADTs, KindSignatures #-}
module HeadOfEmptyVector where

data Nat = Zero | Succ Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a 'Zero
  Cons :: a -> Vec a n -> Vec a ('Succ n)

first :: Vec a ('Succ n) -> a
first (Cons x _) = x

oops :: Int
oops = first Nil -- error: type-mismatch
