pairs = let same x = x in (same 'a', same True)

double x = x + x

both :: (Int, Double)
both = (double 1, double 1.5)

isEven 0 = True
isEven n = isOdd (n - 1)
isOdd 0 = False
isOdd n = isEven (n - 1)

answers = (isEven (2 :: Int), isOdd (3 :: Integer))
