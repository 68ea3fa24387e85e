{-# LANGUAGE RecursiveDo #-}
ones :: Maybe [Int]
ones = mdo
  xs <- Just (1 : ys)
  ys <- Just (1 : xs)
  return xs

twos :: IO [Int]
twos = do
  rec xs <- return (2 : xs)
  return xs

needsFix :: Monad m => m [Int]
needsFix = do
  rec xs <- return (2 : xs) -- error: missing-constraint
  return xs
