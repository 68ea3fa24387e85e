{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Expr a where
  IntLit  :: Int -> Expr Int
  BoolLit :: Bool -> Expr Bool
  Plus    :: Expr Int -> Expr Int -> Expr Int
  If      :: Expr Bool -> Expr a -> Expr a -> Expr a

data Nat = Z | S Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

eval (IntLit n)  = n -- error: match-needs-signature
eval (BoolLit b) = b
eval (Plus x y)  = eval x + eval y
eval (If c t e)  = if eval c then eval t else eval e

literal (IntLit n) = n -- error: match-needs-signature

toList Nil         = [] -- error: match-needs-signature
toList (Cons x xs) = x : toList xs

vmap _ Nil         = Nil -- error: match-needs-signature
vmap f (Cons x xs) = Cons (f x) (vmap f xs)
