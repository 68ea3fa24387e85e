{-# LANGUAGE GADTs #-}
data Tag a where
  Number :: Tag Int
  Truth :: Tag Bool

limit = 3
letter = 'a'

-- `go` is not generalised, so its use decides its result.
size :: Tag a -> Int
size tag = go tag + limit
  where
    go Number = limit
    go Truth = 2

closed = (pair 'a', pair True) where pair x = (letter, x)

open = (pair 'a', pair True) where pair x = (limit, x) -- error: type-mismatch
