-- Without `forall a.` on the outer signature, the inner `a` is a variable of its own.
{-# LANGUAGE ScopedTypeVariables #-}
module InnerVariableIsNew where

surround :: a -> [a] -> [a]
surround x xs = edge ++ xs ++ edge
  where
    edge :: [a]
    edge = [x] -- error: unscoped-type-variable
