{-# LANGUAGE DataKinds, GADTs, PolyKinds, RankNTypes, TypeFamilies, TypeOperators, UndecidableInstances #-}
module Lists where

import Data.Type.Equality

data Nat = Zero | Succ Nat

data SNat (n :: Nat) where
  SZero :: SNat 'Zero
  SSucc :: SNat n -> SNat ('Succ n)

data SBool (b :: Bool) where
  SFalse :: SBool 'False
  STrue  :: SBool 'True

data SList (xs :: [Nat]) where
  SNil  :: SList '[]
  SCons :: SNat x -> SList xs -> SList (x ': xs)

type family (xs :: [k]) ++ (ys :: [k]) :: [k] where
  '[]       ++ ys = ys
  (x ': xs) ++ ys = x ': (xs ++ ys)

type family Reverse (xs :: [k]) :: [k] where
  Reverse '[]       = '[]
  Reverse (x ': xs) = Reverse xs ++ '[x]

type family IsZero (n :: Nat) :: Bool where
  IsZero 'Zero     = 'True
  IsZero ('Succ n) = 'False

type family Keep (b :: Bool) (x :: Nat) (xs :: [Nat]) :: [Nat] where
  Keep 'True  x xs = x ': xs
  Keep 'False x xs = xs

type family Zeros (xs :: [Nat]) :: [Nat] where
  Zeros '[]       = '[]
  Zeros (x ': xs) = Keep (IsZero x) x (Zeros xs)

twice :: SList xs -> Reverse (Reverse xs) :~: xs
twice = _

zeros :: SList xs -> SList ys -> Zeros (xs ++ ys) :~: (Zeros xs ++ Zeros ys)
zeros = _
