{-# LANGUAGE DataKinds, GADTs, TypeFamilies #-}
module OwnWitness where

-- GHC gives `Same` the kind `Type -> Type -> Type`, unless the edit asks for PolyKinds.
data Same a b where
  Same :: Same a a

data Nat = Zero | Succ Nat

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add 'Zero     m = m
  Add ('Succ n) m = 'Succ (Add n m)

data Row (n :: Nat) where
  End  :: Row 'Zero
  Cell :: Row n -> Row ('Succ n)

padded :: Row n -> Row (Add n 'Zero)
padded row = row
