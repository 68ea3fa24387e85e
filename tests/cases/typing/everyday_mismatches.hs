average :: [Double] -> Double
average xs = sum xs / length xs -- error: type-mismatch

greet :: String -> String
greet name = "Hello, " ++ name ++ '!' -- error: type-mismatch

age :: Int -> String
age years = "Age: " ++ years -- error: type-mismatch

flatten :: [[Int]] -> [Int]
flatten []         = []
flatten (xs : xss) = xs : flatten xss -- error: type-mismatch

evens :: [Int] -> [Int]
evens xs = filter xs even -- error: type-mismatch

find :: Int -> [Int] -> Maybe Int
find _ []       = Nothing
find n (x : xs) = if x > n then x else find n xs -- error: type-mismatch

sign x = if x > 0 then "positive" else False -- error: type-mismatch

mixed = ['a', "b"] -- error: type-mismatch

check :: Int -> Int
check n = if n then 1 else 0 -- error: type-mismatch

isZero :: Int -> Bool
isZero [] = True -- error: type-mismatch
isZero _  = False
