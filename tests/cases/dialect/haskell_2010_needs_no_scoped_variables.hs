-- With ScopedTypeVariables the inner `a` would be the instance's, and `same "T"` would be ill typed.
newtype T a = T a

instance Show a => Show (T a) where
  show (T x) = same "T " ++ show (same x)
    where
      same :: a -> a
      same y = y
