{-# LANGUAGE DataKinds, GADTs, PolyKinds, RankNTypes, TypeFamilies, TypeOperators, UndecidableInstances #-}
module Tagged where

data Nat = Zero | Succ Nat

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add 'Zero     m = m
  Add ('Succ n) m = 'Succ (Add n m)

data SNat (n :: Nat) where
  SZero :: SNat 'Zero
  SSucc :: SNat n -> SNat ('Succ n)

newtype Tagged (n :: Nat) = Tagged Int

pad :: Tagged n -> Tagged (Add n 'Zero)
pad tagged = tagged

shift :: Tagged n -> Tagged m -> Tagged (Add n ('Succ m)) -> Tagged ('Succ (Add n m))
shift left right tagged = tagged
