{-# LANGUAGE ScopedTypeVariables #-}
newtype T a = T a

instance Show a => Show (T a) where
  show (T x) = show (same True) -- error: type-mismatch
    where
      same :: a -> a
      same y = y
