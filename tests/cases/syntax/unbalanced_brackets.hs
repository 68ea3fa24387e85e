average :: Double -> Double -> Double
average x y = (x + y / 2 -- error: unbalanced-bracket

pairs :: [(Int, Int)]
pairs = [(1, 2), (3, 4] -- error: unbalanced-bracket

double :: Int -> Int
double n = 2 * n) -- error: unbalanced-bracket

-- The broken definitions keep their signatures, and the rest of the file is checked.
total :: Double
total = average 1 (fromIntegral (double (length pairs)))

{- An opening {- inside a comment needs its own end. -} -- error: unbalanced-bracket
