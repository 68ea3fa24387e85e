-- Solution to exercise 2: a typed evaluator.
{-# LANGUAGE GADTs #-}
module Gadts where

data Expr a where
  Number :: Int -> Expr Int
  Less   :: Expr Int -> Expr Int -> Expr Bool
  If     :: Expr Bool -> Expr a -> Expr a -> Expr a
  Pair   :: Expr a -> Expr b -> Expr (a, b)
  First  :: Expr (a, b) -> Expr a
  Second :: Expr (a, b) -> Expr b

eval :: Expr a -> a
eval (Number n) = n
eval (Less x y) = eval x < eval y
eval (If c t e) = if eval c then eval t else eval e
eval (Pair x y) = (eval x, eval y)
eval (First p)  = fst (eval p)
eval (Second p) = snd (eval p)

-- An expression for the smaller of a pair's two numbers.
smaller :: Expr (Int, Int) -> Expr Int
smaller p = If (Less (First p) (Second p)) (First p) (Second p)
