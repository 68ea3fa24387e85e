data Term a where
  Number :: Int -> Term Int
  Flag :: Bool -> Term Bool

run :: Term a -> a
run (Numbre n) = length [n] -- error: unbound-name
run (Flag b) = 'b' -- error: type-mismatch
