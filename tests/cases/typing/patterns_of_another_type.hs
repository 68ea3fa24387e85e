data Nat = Z | S Nat

data SNat (n :: Nat) where
  SZ :: SNat Z
  SS :: SNat n -> SNat (S n)

count :: SNat n -> Int
count Z = 0 -- error: type-mismatch
count (S n) = 1 + count n
