{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Nat = Z | S Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add Z     m = m
  Add (S n) m = S (Add n m)

append :: Vec a n -> Vec a m -> Vec a (Add n m)
append Nil         ys = _ -- error: typed-hole
append (Cons x xs) ys = Cons x _rest -- error: typed-hole

shown :: Int -> String
shown n = show _ -- error: typed-hole
