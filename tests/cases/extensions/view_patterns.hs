{-# LANGUAGE GADTs, ViewPatterns #-}
data Tag a where
  IsInt :: Tag Int
  IsText :: Tag String

-- A view may use the variables and the equalities of the patterns to its left.
measure :: Tag a -> (Int -> Int) -> a -> Int
measure IsInt scale (scale -> n) = n
measure IsText _ (length -> n) = n

wrong :: Bool -> Int
wrong (fromEnum -> 'x') = 0 -- error: type-mismatch
