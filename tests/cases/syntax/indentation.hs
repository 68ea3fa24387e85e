ask :: IO ()
ask = do
  putStrLn "Your name?"
    name <- getLine -- error: bad-indentation
  putStrLn name

hypotenuse :: Double -> Double -> Double
hypotenuse a b = sqrt (left + right)
  where left = a * a
      right = b * b -- error: bad-indentation

describe :: Int -> String
describe n
| n < 0 = "negative" -- error: bad-indentation
| otherwise = "natural"

orZero :: Maybe Int -> Int
orZero m = case m of
  Nothing -> 0
   Just n -> n -- error: bad-indentation

echo :: IO ()
echo = do
    line <- getLine
  putStrLn line -- error: bad-indentation

withTab :: Int
withTab = one + two where
    one = 1
	two = 2 -- error: bad-indentation
