-- Both `Expr a -> a` and `Expr a -> Int` would fit, and neither is more general.
{-# LANGUAGE GADTs #-}
module MissingSignature where

data Expr a where
  Number :: Int -> Expr Int

eval (Number n) = n -- error: match-needs-signature
