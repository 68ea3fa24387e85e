class Pair a where
  pair :: forall b. a -> b -> (a, b)
  pair x y = (x :: a, y :: b)

instance Pair [c] where
  pair xs y = (xs :: [c], y)

instance Pair (Maybe c) where
  pair x y = (x :: Maybe Int, y) -- error: caller-chooses
