-- Exercise 2: a typed evaluator. Fill the holes.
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
eval (Pair x y) = _pair -- error: typed-hole
eval (First p)  = _first -- error: typed-hole
eval (Second p) = _second -- error: typed-hole

swap :: Expr (a, b) -> Expr (b, a)
swap p = _swapped -- error: typed-hole
