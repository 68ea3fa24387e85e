data Shape a where
  Pair :: Shape (Int, Bool)

first :: Shape a -> a -> Int
first Pair value = let left = fst value; more n = left + n in more 1
