data Nat = Zero | Succ Nat
data Vec n a where
  Nil :: Vec 'Zero a
  Cons :: a -> Vec n a -> Vec ('Succ n) a

deriving instance Eq a => Eq (Vec n a)
deriving instance Show a => Show (Vec n a)
deriving instance Functor (Vec n)

data Expr a where
  Number :: Int -> Expr Int
  deriving Show -- error: cannot-derive

data Some = forall a. (Show a, Eq a) => Some a
deriving instance Show Some
deriving instance Eq Some -- error: different-hidden-types
