-- Exercise 4: filtering a vector. Fill the holes.
{-# LANGUAGE DataKinds, GADTs, KindSignatures, RankNTypes #-}
module Existentials where

data Nat = Zero | Succ Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a 'Zero
  Cons :: a -> Vec a n -> Vec a ('Succ n)

data SomeVec a where
  SomeVec :: Vec a n -> SomeVec a

-- Keep the elements that pass the test.
keep :: (a -> Bool) -> Vec a n -> SomeVec a
keep _    Nil         = _empty -- error: typed-hole
keep test (Cons x xs) = _kept -- error: typed-hole

-- Another way to hide a length: hand the vector to a function that accepts any length.
withVec :: [a] -> (forall n. Vec a n -> r) -> r
withVec []       use = use Nil
withVec (x : xs) use = _longer -- error: typed-hole
