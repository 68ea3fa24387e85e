data Expr a where
  IntLit :: Int -> Expr Int
  BoolLit :: Bool -> Expr Bool

number :: Expr Int -> Int
number (IntLit n) = n
number (BoolLit b) = b -- error: type-mismatch
