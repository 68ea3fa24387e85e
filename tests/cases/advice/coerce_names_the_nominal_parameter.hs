import Data.Coerce
import Data.Monoid (Sum)

newtype Age = Age Int

data Tag a where
  IntTag :: Tag Int

type family Store a
data Cell a = Cell (Store a)

tags :: [Tag Int] -> [Tag Age]
tags = coerce -- error: cannot-coerce

cell :: Cell Int -> Cell Age
cell = coerce -- error: cannot-coerce

under :: f Int -> f Age
under = coerce -- error: cannot-coerce

total :: Int -> Sum Int
total = coerce -- error: cannot-coerce

truth :: Age -> Bool
truth = coerce -- error: cannot-coerce
