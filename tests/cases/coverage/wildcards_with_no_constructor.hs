{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Nat = Z | S Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

data Fin (n :: Nat) where
  FZ :: Fin (S n)
  FS :: Fin n -> Fin (S n)

index :: Vec a n -> Fin n -> a
index (Cons x _)  FZ     = x
index (Cons _ xs) (FS i) = index xs i

first :: Vec a n -> Fin (S n) -> a
first (Cons x _) _ = x -- warning: missing-patterns
