greet :: Bool -> IO ()
greet isPolite = do
  if isPolite -- error: missing-keyword
    then putStrLn "Good morning"
  putStrLn "Hello"

sign :: Int -> Int
sign n = if n < 0 (-1) else 1 -- error: missing-keyword

orZero :: Maybe Int -> Int
orZero m = case m -- error: missing-keyword
  Nothing -> 0
  Just n -> n

area :: Double -> Double
area r = let square = r * r -- error: missing-keyword
