data Rose a = Rose a (Forest a) deriving (Eq, Ord, Show, Read)
data Forest a = Forest [Rose a] deriving (Eq, Ord, Show, Read)
data Phantom a = Phantom deriving Eq
data Apply f a = Apply (f a) deriving Eq

fine :: Phantom (Int -> Int) -> Apply Maybe Int -> Bool
fine x y = x == x && y == y

functions :: Forest (Int -> Int) -> Bool
functions x = x == x -- error: missing-instance

data Fixed f = Fixed (f Int) deriving Eq -- error: missing-constraint
data Unordered = Unordered deriving Ord -- error: missing-instance
