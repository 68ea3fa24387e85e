{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Expr a where
  Lit   :: Eq a => a -> Expr a
  Equal :: Eq a => Expr a -> Expr a -> Expr Bool

same :: Expr a -> Expr a -> Bool
same (Lit x)     (Lit y)     = x == y
same (Equal a _) (Equal b _) = same a b -- error: different-hidden-types
same _           _           = False
