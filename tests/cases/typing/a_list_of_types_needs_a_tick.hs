import Data.Kind (Type)

data Nat = Z | S Nat

type family Length xs where
  Length [] = Z
  Length (x : xs) = S (Length xs) -- error: kind-mismatch

data Row (columns :: [Type]) = Row

single :: Row [Int] -- error: kind-mismatch
single = Row
