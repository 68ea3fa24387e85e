{-# LANGUAGE DataKinds, GADTs, PolyKinds, RankNTypes, TypeFamilies, TypeOperators, UndecidableInstances #-}
module Indexed where

import Data.Void

data Nat = Zero | Succ Nat

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add 'Zero     m = m
  Add ('Succ n) m = 'Succ (Add n m)

data Vec (n :: Nat) a where
  Nil  :: Vec 'Zero a
  (:>) :: a -> Vec n a -> Vec ('Succ n) a

data Equal a b where
  Same :: Equal a a

data AtMost (n :: Nat) (m :: Nat) where
  Least :: AtMost 'Zero m
  Both  :: AtMost n m -> AtMost ('Succ n) ('Succ m)

data Sum (a :: Nat) (b :: Nat) (c :: Nat) where
  Base :: Sum 'Zero b b
  Step :: Sum a b c -> Sum ('Succ a) b ('Succ c)

antisymmetric :: AtMost n m -> AtMost m n -> Equal n m
antisymmetric = _

irreflexive :: AtMost ('Succ n) n -> Void
irreflexive = _

agrees :: Sum a b c -> Equal (Add a b) c
agrees = _

cast :: Equal n m -> Vec n a -> Vec m a
cast Same xs = xs

pad :: Vec n a -> Vec (Add n 'Zero) a
pad xs = cast _ xs

commutes :: Vec n a -> Vec m b -> Equal (Add n m) (Add m n)
commutes = _
