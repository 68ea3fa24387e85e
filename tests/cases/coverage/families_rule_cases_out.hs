{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Nat = Z | S Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

type family Add (n :: Nat) (m :: Nat) :: Nat where
  Add Z     m = m
  Add (S n) m = S (Add n m)

data family Slot a
data instance Slot Int = Empty | Full Int
newtype instance Slot Bool = Flag Bool

first :: Vec a n -> Vec a (Add (S n) n) -> a
first _ (Cons x _) = x

later :: Vec a n -> Vec a (Add n (S Z)) -> a
later Nil        (Cons x _) = x
later (Cons _ _) (Cons x _) = x

flag :: Slot Bool -> Bool
flag (Flag b) = b

slot :: Slot Int -> Int
slot (Full n) = n -- warning: missing-patterns
