-- The signature promises a vector of whatever length the caller asks for.
{-# LANGUAGE DataKinds, GADTs, KindSignatures #-}
module CallerChoosesTheLength where

data Nat = Zero | Succ Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a 'Zero
  Cons :: a -> Vec a n -> Vec a ('Succ n)

fromList :: [a] -> Vec a n
fromList []       = Nil -- error: caller-chooses
fromList (x : xs) = Cons x (fromList xs)
