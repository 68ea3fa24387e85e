{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Nat = Z | S Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

factorial :: Integer -> Integer
factorial n = n * factorial (n - 1)
factorial 0 = 1 -- warning: redundant-clause

negation :: Bool -> Bool
negation True  = False
negation False = True
negation _     = False -- warning: redundant-clause

vhead :: Vec a (S n) -> a
vhead (Cons x _) = x
vhead _          = error "empty" -- warning: redundant-clause

vtail :: Vec a (S n) -> Vec a n
vtail (Cons _ xs) = xs
vtail Nil         = error "empty" -- warning: inaccessible-branch

vzip :: Vec a n -> Vec b n -> Vec (a, b) n
vzip Nil         Nil         = Nil
vzip Nil         (Cons _ _)  = Nil -- warning: inaccessible-branch
vzip (Cons x xs) (Cons y ys) = Cons (x, y) (vzip xs ys)
