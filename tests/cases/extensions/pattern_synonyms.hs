{-# LANGUAGE GADTs, PatternSynonyms, ViewPatterns #-}
data Term a where
  Number :: Int -> Term Int
  Pair :: Term a -> Term b -> Term (a, b)

-- The first context is required of whoever matches, and the second is provided to them.
pattern Zero :: () => a ~ Int => Term a
pattern Zero = Number 0

pattern Positive :: Real a => a -> a
pattern Positive n <- n@((> 0) -> True)
  where Positive n = abs n

pattern Point {across, down} = (across, down)
{-# COMPLETE Point #-}

value :: Term a -> a
value Zero = 0
value (Number (Positive n)) = n
value (Number n) = n
value (Pair a b) = Point (value a) (value b)

flatten :: (Int, Int) -> (Int, Int)
flatten point@(Point x _) = point {down = x + across point}

unconstrained :: a -> Bool
unconstrained (Positive _) = True -- error: missing-constraint
unconstrained _ = False
