-- Solution to exercise 10: casts by hand.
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
eval rules (Number co n) = cast rules n (sym rules co)
eval rules (Twice co e)  = cast rules [eval rules e, eval rules e] (sym rules co)

chain :: Rules eq -> eq a [b] -> eq c b -> eq [c] a
chain rules first second = trans rules (list rules second) (sym rules first)
