data Colour = Red | Green
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving Eq
data Flag = Flag Colour deriving Show -- error: missing-instance

newtype Box a = Box a

instance Applicative Box where -- error: missing-instance
  pure = Box
  Box f <*> Box x = Box (f x)

isRed :: Colour -> Bool
isRed c = c == Red -- error: missing-instance

draw :: [Tree Int] -> String
draw = show -- error: missing-instance

half :: Int -> Int
half n = n / 2 -- error: missing-instance

flag :: Bool
flag = 1 -- error: missing-instance

joined :: String
joined = "a" + "b" -- error: missing-instance

root :: Int -> Int
root n = sqrt n -- error: missing-instance
