-- A typed evaluator: an expression's Haskell type says what it evaluates to,
-- so ill-typed expressions cannot be built and `eval` needs no tags.
{-# LANGUAGE GADTs #-}
module Evaluator where

data Expr a where
  Number :: Int -> Expr Int
  Truth  :: Bool -> Expr Bool
  Add    :: Expr Int -> Expr Int -> Expr Int
  Equal  :: Eq a => Expr a -> Expr a -> Expr Bool
  If     :: Expr Bool -> Expr a -> Expr a -> Expr a
  Pair   :: Expr a -> Expr b -> Expr (a, b)
  First  :: Expr (a, b) -> Expr a

-- Each pattern teaches what `a` is in its own clause.
eval :: Expr a -> a
eval (Number n)  = n                 -- here a ~ Int
eval (Truth b)   = b                 -- here a ~ Bool
eval (Add x y)   = eval x + eval y
eval (Equal x y) = eval x == eval y  -- the pattern also brings an Eq instance
eval (If c t e)  = if eval c then eval t else eval e
eval (Pair x y)  = (eval x, eval y)
eval (First p)   = fst (eval p)

-- The type promises that simplifying never changes an expression's type.
simplify :: Expr a -> Expr a
simplify (Add (Number 0) y)     = simplify y
simplify (If (Truth True) t _)  = simplify t
simplify (If (Truth False) _ e) = simplify e
simplify (First (Pair x _))     = simplify x
simplify other                  = other

example :: Int
example = eval (If (Equal (Number 2) (Add (Number 1) (Number 1))) (Number 42) (Number 0))
