data Nat = Z | S Nat

data Vec (n :: Nat) a where
  Nil :: Vec Z a
  Cons :: a -> Vec n a -> Vec (S n) a

data SNat (n :: Nat) where
  SZ :: SNat Z
  SS :: SNat n -> SNat (S n)

size :: Vec n a -> n -- error: kind-mismatch
size = undefined

copies :: n -> a -> Vec n a -- error: kind-mismatch
copies = undefined
