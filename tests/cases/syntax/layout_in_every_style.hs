import Data.List qualified as List

data Shape = Circle { radius :: !Double } | Double :* Double

area :: Shape -> Double
area shape = case shape of
  Circle { radius } -> pi * square radius
  width :* height | let product = width * height, product > 0 -> product
                  | otherwise -> 0
  where square x = x * x

grade :: Int -> Char
grade mark = if | mark > 69 -> if | mark > 89 -> 'A'
                                  | otherwise -> 'B'
                | otherwise -> 'C'

(f `after` g) x = let { y = g x; z = f y } in z

main :: IO ()
main = do
  let marks = List.sort [0x40, 0b101, 1_0]
      best = last marks
  if best > 0
  then print (let double = (* 2) in double best, map (, ()) marks)
  else return ()
  flip mapM_ marks $ \case
    0 -> return ()
    mark -> do
    print (grade mark)
    print ((area `after` Circle) 1)
