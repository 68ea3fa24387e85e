-- Exercise 2: a typed evaluator. Fill the holes, and see how `a` differs between them.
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
eval (Less x y) = _less -- error: typed-hole
eval (If c t e) = if eval c then eval t else eval e
eval (Pair x y) = _pair -- error: typed-hole
eval (First p)  = _first -- error: typed-hole
eval (Second p) = snd (eval p)

-- An expression for the smaller of a pair's two numbers.
smaller :: Expr (Int, Int) -> Expr Int
smaller p = _smaller -- error: typed-hole
