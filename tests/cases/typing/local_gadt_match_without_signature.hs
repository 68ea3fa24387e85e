{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Nat = Z | S Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

size :: Vec a n -> Int
size v = go v
  where
    go Nil         = 0 :: Int -- error: match-needs-signature
    go (Cons _ xs) = 1 + go xs

report :: Vec a n -> IO ()
report v = print (case v of { Nil -> "empty"; Cons _ _ -> "not empty" }) -- error: match-needs-signature
