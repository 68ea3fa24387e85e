-- In the clause for IsZero the result must be a Bool, because there a is Bool.
{-# LANGUAGE GADTs #-}
module WrongBranchType where

data Expr a where
  Number :: Int -> Expr Int
  IsZero :: Expr Int -> Expr Bool

eval :: Expr a -> a
eval (Number n) = n
eval (IsZero e) = eval e -- error: type-mismatch
