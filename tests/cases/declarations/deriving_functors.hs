data Tree f a = Leaf (a, Int) | Node (f [Tree f a]) deriving (Functor, Foldable, Traversable)
data Continuation r a = Continuation ((a -> r) -> r) deriving Functor
data Anywhere a = Anywhere (forall f. Functor f => f a) deriving Functor
data Phantom a = Phantom deriving Functor

data Predicate a = Predicate (a -> Bool) deriving Functor -- error: cannot-derive
data Reader a = Reader (Int -> a) deriving Foldable -- error: cannot-derive
data Flipped a = Flipped (Either a Int) deriving Functor -- error: cannot-derive
data Plain = Plain deriving Functor -- error: cannot-derive

data Shown a = Show a => Shown a
deriving instance Foldable Shown
deriving instance Functor Shown -- error: cannot-derive
