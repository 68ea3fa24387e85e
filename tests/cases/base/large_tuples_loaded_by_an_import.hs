import Data.Ix

data Colour = Red | Green deriving (Eq, Ord, Ix)

same = (1, 2, 3, 4, 5, 6, 7, 8) == (1, 2, 3, 4, 5, 6, 7, 8)
