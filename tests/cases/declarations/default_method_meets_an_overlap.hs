class Describe a where
  describe :: a -> String
  describe _ = "something"

instance Describe [a]

instance Describe [Bool] where
  describe _ = "bits"

instance Describe [Int] -- error: overlapping-instances

data Card = Card

instance Show [Card] where -- error: overlapping-instances
  show _ = "a hand"
