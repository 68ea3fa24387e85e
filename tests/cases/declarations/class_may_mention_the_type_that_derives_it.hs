{-# LANGUAGE GeneralizedNewtypeDeriving #-}
newtype Grams = Grams Int deriving (Weighed)

class Weighed a where
  weigh :: [a] -> Grams

instance Weighed Int where
  weigh = Grams . sum
