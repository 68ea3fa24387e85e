-- Solution to exercise 2: a typed evaluator.
{-# LANGUAGE GADTs #-}
module Gadts where

data Expr a where
  Number :: Int -> Expr Int
  Less   :: Expr Int -> Expr Int -> Expr Bool
  Pair   :: Expr a -> Expr b -> Expr (a, b)
  First  :: Expr (a, b) -> Expr a
  Second :: Expr (a, b) -> Expr b

eval :: Expr a -> a
eval (Number n) = n
eval (Less x y) = eval x < eval y
eval (Pair x y) = (eval x, eval y)
eval (First p)  = fst (eval p)
eval (Second p) = snd (eval p)

swap :: Expr (a, b) -> Expr (b, a)
swap p = Pair (Second p) (First p)
