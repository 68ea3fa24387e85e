type Same a = Expr a

data Expr a where
  Number :: Int -> Same Int
  Truth :: Bool -> Maybe Bool -- error: constructor-result

data family Slot a
data instance Slot [a] where
  Ints :: Slot [Int]
  Other :: Slot Int -- error: constructor-result
