pairs :: [a] -> [(a, a)]
pairs []             = [] -- warning: missing-patterns
pairs (x : y : rest) = (x, y) : pairs rest

digit :: Int -> String
digit 0 = "zero" -- warning: missing-patterns
digit 1 = "one"

answer :: String -> Bool
answer "yes"   = True
answer ""      = False
answer (_ : _) = False

sign :: Int -> Int
sign n -- warning: missing-patterns
  | n > 0  = 1
  | n <= 0 = 0

safe :: Maybe (Int, Int) -> Int
safe m
  | Just (x, _) <- m, x > 0 = x
  | (y, _) <- (0, ())       = y

both :: Maybe Int -> Either a b -> Int
both (Just n) (Left _) | n > 0 = n -- warning: missing-patterns
both Nothing  (Right _)        = 0

lambda :: [Maybe a] -> [a]
lambda = map (\(Just x) -> x)
  where Just _ = Nothing

data Nat = Z | S Nat deriving Eq

instance Num Nat

isZero :: Nat -> Bool
isZero (S _) = False
isZero 0     = True
isZero Z     = True
