data Light = Red | Green
data Suit = Red | Black -- error: duplicate-name

data Pair a a = Pair -- error: duplicate-name

count :: [a] -> Int
count [] = 0
other = ()
count (_ : xs) = 1 -- error: duplicate-name

same :: Int -> Int -> Bool
same x x = True -- error: duplicate-name

twice :: Int
twice :: Int -- error: duplicate-name
twice = 2
