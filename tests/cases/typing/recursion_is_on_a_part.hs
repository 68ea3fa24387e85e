data Nat = Z | S Nat

size :: Nat -> Int
size Z = 0
size (S n) = n -- error: type-mismatch

toInt :: Nat -> Int
toInt n = n -- error: type-mismatch
