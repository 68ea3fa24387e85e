import Data.Type.Equality

data Nat = Z | S Nat

type family Add n m where
  Add Z m = m
  Add (S n) m = S (Add n m)

data Vec a n where
  Nil :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

-- The first clause is right, and the second drops an element.
append :: Vec a n -> Vec a m -> Vec a (Add n m)
append Nil ys = ys
append (Cons x xs) ys = append xs ys

lazily :: a :~: b -> a -> b
lazily proof x = let Refl = proof in x

unshowable :: Vec a n -> String
unshowable Nil = ""
unshowable (Cons x _) = show x

misspelt :: Int
misspelt = lenght []
