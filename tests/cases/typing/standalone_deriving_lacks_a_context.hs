data Term a where
  Value :: a -> Term a

deriving instance Show (Term a) -- error: missing-constraint
