{-# LANGUAGE ScopedTypeVariables #-}
newtype T a = T a

instance Show a => Show (T a) where
  show (T x) = show (same True) -- error: caller-chooses
    where
      same :: a -> a
      same y = y
