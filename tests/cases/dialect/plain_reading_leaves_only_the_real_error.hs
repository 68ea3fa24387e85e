newtype T a = T a

instance Show a => Show (T a) where
  show (T x) = same "T " ++ show (same x)
    where
      same :: a -> a
      same y = y

wrong :: Bool
wrong = 'x' -- error: type-mismatch
