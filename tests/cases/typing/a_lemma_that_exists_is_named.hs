{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
{-# LANGUAGE TypeOperators #-}
import Data.Type.Equality

data Nat = Z | S Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add Z     m = m
  Add (S n) m = S (Add n m)

data SNat (n :: Nat) where
  SZ :: SNat Z
  SS :: SNat n -> SNat (S n)

addZero :: SNat n -> Add n Z :~: n
addZero SZ     = Refl
addZero (SS _) = Refl -- error: stuck-equality

pad :: SNat m -> Vec a m -> Vec a (Add m Z)
pad _ xs = xs -- error: stuck-equality

copies :: a -> Vec a n
copies x = Cons x (copies x) -- error: caller-chooses
