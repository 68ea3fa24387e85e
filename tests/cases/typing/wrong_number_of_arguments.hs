data Shape = Circle Double | Rectangle Double Double

area :: Shape -> Double
area (Circle r)    = pi * r * r
area (Rectangle w) = w * w -- error: pattern-arity

firstThree :: [Int] -> [Int]
firstThree xs = take 3 -- error: too-few-arguments

count :: [Int] -> IO ()
count xs = putStrLn show xs -- error: too-many-arguments

total :: [Int] -> Int
total xs ys = sum xs -- error: too-many-parameters

add :: Int -> Int -> Int
add x = x + 1 -- error: type-mismatch

unit :: Shape
unit = Rectangle 1 -- error: too-few-arguments

shown :: String
shown = show (add 1) -- error: missing-instance

factorial :: Int -> Int
factorial n = n * factorial n - 1 factorial -- error: missing-instance

size :: [a] -> IO ()
size xs = print length xs -- error: too-many-arguments
