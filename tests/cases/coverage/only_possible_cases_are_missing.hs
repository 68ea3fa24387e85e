{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Nat = Z | S Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

data Expr a where
  IntLit  :: Int -> Expr Int
  BoolLit :: Bool -> Expr Bool
  Plus    :: Expr Int -> Expr Int -> Expr Int
  If      :: Expr Bool -> Expr a -> Expr a -> Expr a

vhead :: Vec a (S n) -> a
vhead (Cons x _) = x

vzip :: Vec a n -> Vec b n -> Vec (a, b) n
vzip Nil         Nil         = Nil
vzip (Cons x xs) (Cons y ys) = Cons (x, y) (vzip xs ys)

second :: Vec a (S n) -> a
second (Cons _ (Cons y _)) = y -- warning: missing-patterns

number :: Expr Int -> Int
number e = case e of -- warning: missing-patterns
  IntLit n -> n
