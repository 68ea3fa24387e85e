-- A `let` pattern is lazy: it may never be matched, so it cannot bring an equality. Use `case`.
{-# LANGUAGE GADTs #-}
module LetTeachesNothing where

data Equal a b where
  Refl :: Equal a a

cast :: Equal a b -> a -> b
cast proof x = let Refl = proof in x -- error: lazy-match
