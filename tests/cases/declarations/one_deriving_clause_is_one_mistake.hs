data Expr a where
  Number :: Int -> Expr Int
  Truth :: Bool -> Expr Bool
  deriving (Show, Eq) -- error: cannot-derive
