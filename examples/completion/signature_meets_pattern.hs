-- The signature gives a = T Int, and the pattern gives a = S Int. Each is harmless alone,
-- so no check on declarations could foresee the overlap: it arises only in this clause.
-- Symmetry and transitivity give T Int = S Int, and with the axiom, S Int = Int.

type S :: * -> *

type T :: * -> *
T Int = Int

data IsS a where
  IsS :: a = S Int => IsS a

convert :: a = T Int => IsS a -> S Int -> Int
convert IsS x = x
