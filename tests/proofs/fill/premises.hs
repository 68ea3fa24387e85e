{-# LANGUAGE DataKinds, EmptyCase, GADTs, PolyKinds, TypeFamilies, TypeOperators, UndecidableInstances #-}
module Premises where

import Data.Type.Equality

-- Each of these needs a lemma with a premise that the file does not state.
data Nat = Z | S Nat

data SNat (n :: Nat) where
  SZ :: SNat 'Z
  SS :: SNat n -> SNat ('S n)

data SList (xs :: [Nat]) where
  SNil  :: SList '[]
  SCons :: SNat x -> SList xs -> SList (x ': xs)

type family Append (xs :: [Nat]) (ys :: [Nat]) :: [Nat] where
  Append '[]       ys = ys
  Append (x ': xs) ys = x ': Append xs ys

type family Rev (xs :: [Nat]) :: [Nat] where
  Rev '[]       = '[]
  Rev (x ': xs) = Append (Rev xs) '[x]

type family Len (xs :: [Nat]) :: Nat where
  Len '[]       = 'Z
  Len (x ': xs) = 'S (Len xs)

type family Take (n :: Nat) (xs :: [Nat]) :: [Nat] where
  Take 'Z     xs        = '[]
  Take ('S n) '[]       = '[]
  Take ('S n) (x ': xs) = x ': Take n xs

type family AtMost (n :: Nat) (m :: Nat) :: Bool where
  AtMost 'Z     m      = 'True
  AtMost ('S n) 'Z     = 'False
  AtMost ('S n) ('S m) = AtMost n m

type family Half (n :: Nat) :: Nat where
  Half 'Z          = 'Z
  Half ('S 'Z)     = 'Z
  Half ('S ('S n)) = 'S (Half n)

quarter :: SNat n -> AtMost (Half (Half n)) n :~: 'True
quarter = _

front :: SList xs -> SList ys -> Take (Len xs) (Append (Rev xs) ys) :~: Rev xs
front = _
