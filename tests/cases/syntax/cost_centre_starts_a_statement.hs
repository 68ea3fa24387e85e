main :: IO ()
main = do
  let limit = 10
  {-# SCC "sum" #-} print (sum [1 .. limit])
  print limit
