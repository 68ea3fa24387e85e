{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
import Data.Proxy

data Nat = Z | S Nat

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add Z     m = m
  Add (S n) m = S (Add n m)

type family Positive (n :: Nat) :: Bool where
  Positive Z     = False
  Positive (S n) = True

type family Pred (n :: Nat) :: Nat where
  Pred Z     = Z
  Pred (S n) = n

back :: (Positive n ~ True) => Proxy n -> Proxy (S (Pred n))
back p = p -- error: stuck-equality

grow :: (Positive n ~ True) => Proxy n -> Proxy m -> Proxy (Add n m)
grow _ q = q -- error: false-equality
