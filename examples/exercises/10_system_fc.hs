-- Exercise 10: casts by hand. Fill the holes.
{-# LANGUAGE GADTs, RankNTypes #-}
module SystemFC where

-- The rules of System FC, for some type `eq` of proofs.
data Rules eq = Rules
  { sym   :: forall a b. eq a b -> eq b a
  , trans :: forall a b c. eq a b -> eq b c -> eq a c
  , list  :: forall a b. eq a b -> eq [a] [b]
  , cast  :: forall a b. a -> eq a b -> b
  }

-- A GADT with its equalities as ordinary fields.
data Expr eq a where
  Number :: eq a Int -> Int -> Expr eq a
  Twice  :: eq a [b] -> Expr eq b -> Expr eq a

eval :: Rules eq -> Expr eq a -> a
eval rules (Number co n) = _number -- error: typed-hole
eval rules (Twice co e)  = _twice -- error: typed-hole

chain :: Rules eq -> eq a [b] -> eq c b -> eq [c] a
chain rules first second = _proof -- error: typed-hole
