data Tag a where
  Number :: Tag Int
  Truth :: Tag Bool

greet = do
  putStrLn "Hello" -- error: too-many-arguments
    putStrLn "again"

-- The first statement makes this a block of lists, which is no fault of the second.
welcome name = do
  putStrLn "Hello " ++ name -- error: type-mismatch
  putStrLn "Goodbye"

describe :: Tag a -> IO ()
describe tag = do
  case tag of
    Number -> putStrLn "a number" -- error: match-needs-signature
    Truth -> putStrLn "a truth value"
  putStrLn "done"

mean :: [Int] -> Double
mean xs = sum xs / length xs -- error: type-mismatch
