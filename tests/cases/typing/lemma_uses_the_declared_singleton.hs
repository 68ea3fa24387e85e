{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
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

data Equal a b where
  Same :: Equal a a

onto :: Vec a n -> Vec a m -> Vec a (Add n m)
onto Nil         done = done
onto (Cons x xs) done = onto xs (Cons x done) -- error: stuck-equality

commutes :: SNat n -> SNat m -> Equal (Add n m) (Add m n)
commutes SZ _ = Same -- error: stuck-equality
commutes _  _ = undefined
