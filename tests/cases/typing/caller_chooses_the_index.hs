{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Nat = Z | S Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

fromList :: [a] -> Vec a n
fromList []       = Nil -- error: caller-chooses
fromList (x : xs) = Cons x (fromList xs)

vfilter :: (a -> Bool) -> Vec a n -> Vec a m
vfilter _ Nil = Nil -- error: caller-chooses
vfilter p (Cons x xs)
  | p x       = Cons x (vfilter p xs)
  | otherwise = vfilter p xs

negated :: a -> a
negated x = not x -- error: caller-chooses

swap :: (a, b) -> (b, a)
swap (x, y) = (x, y) -- error: caller-chooses
