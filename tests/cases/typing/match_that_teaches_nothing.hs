data Phantom a = Number Int | Truth Bool

eval :: Phantom a -> a
eval (Number n) = n -- error: caller-chooses

data Expr a where
  IntLit :: Int -> Expr Int
  BoolLit :: Bool -> Expr a

run :: Expr a -> a
run (IntLit n) = n
run (BoolLit b) = b -- error: caller-chooses

data Option a = None | Some a

orElse :: Option a -> a
orElse None = 'x' -- error: caller-chooses

data family Store a
data instance Store Int = Counter Int

size :: Store a -> Int
size (Counter n) = n -- error: caller-chooses
