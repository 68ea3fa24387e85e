{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Nat = Z | S Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

vmap :: (a -> b) -> Vec a n -> Vec b n
vmap _ Nil         = Nil
vmap f (Cons _ xs) = vmap f xs -- error: type-mismatch

vtail :: Vec a (S n) -> Vec a n
vtail (Cons x xs) = Cons x xs -- error: type-mismatch

vzip :: Vec a n -> Vec b m -> Vec (a, b) n
vzip (Cons x xs) (Cons y ys) = Cons (x, y) (vzip xs ys)
vzip _           _           = Nil -- error: caller-chooses

three :: Vec Int (S (S (S Z)))
three = Cons 1 (Cons 2 Nil) -- error: type-mismatch

nothing :: Int
nothing = vhead Nil -- error: type-mismatch
  where
    vhead :: Vec a (S n) -> a
    vhead (Cons x _) = x
