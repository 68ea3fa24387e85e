data Tag a where
  IntTag :: Tag Int
  BoolTag :: Tag Bool

deriving instance Read (Tag Int) -- error: type-mismatch

deriving instance Enum (Tag Int) -- error: cannot-derive

newtype Fix f = In (f (Fix f)) deriving Show -- error: missing-constraint
