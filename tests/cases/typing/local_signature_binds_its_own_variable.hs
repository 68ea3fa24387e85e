sorted :: Ord a => [a] -> [a]
sorted []       = []
sorted (x : xs) = sorted smaller ++ [x]
  where
    smaller :: [a]
    smaller = filter (< x) xs -- error: unscoped-type-variable

parse :: (Read a, Show a) => a -> String -> String
parse _ text = show (read text :: a) -- error: unscoped-type-variable

mapAll :: (a -> b) -> [a] -> [b]
mapAll f = go
  where
    go :: [a] -> [b]
    go []       = []
    go (x : xs) = f x : go xs -- error: unscoped-type-variable
