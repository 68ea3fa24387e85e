data Zero
data Succ n

data Stack a n where
  Empty :: Stack a Zero
  Push :: a -> Stack a n -> Stack a (Succ n)
  deriving (Show, Eq) -- error: cannot-derive
