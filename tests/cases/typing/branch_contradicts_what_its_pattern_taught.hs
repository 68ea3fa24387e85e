{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Expr a where
  IntLit  :: Int -> Expr Int
  BoolLit :: Bool -> Expr Bool
  Plus    :: Expr Int -> Expr Int -> Expr Int
  If      :: Expr Bool -> Expr a -> Expr a -> Expr a

eval :: Expr a -> a
eval (IntLit n)  = n > 0 -- error: type-mismatch
eval (BoolLit b) = b
eval (Plus x y)  = eval x + eval y
eval (If c t e)  = if eval c then eval t else e -- error: type-mismatch

wrong :: Expr Int
wrong = Plus (IntLit 1) (BoolLit True) -- error: type-mismatch
