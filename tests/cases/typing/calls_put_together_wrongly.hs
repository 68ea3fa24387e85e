import Data.Char

data Person = Person { name :: String, age :: Int }
data Tree a = Leaf | Node (Tree a) a (Tree a)

add :: Int -> Int -> Int
add x y = x + y

three :: Int
three = add(1, 2) + 0 -- error: type-mismatch

times :: Int -> Int -> Int
times (x, y) = x * y -- error: type-mismatch

size :: [a] -> Int
size []     = 0
size [_:xs] = 1 + size xs -- error: caller-chooses

one :: Int
one = abs -1 -- error: type-mismatch

shout :: String -> String
shout text = toUpper text -- error: type-mismatch

nameOf :: Person -> String
nameOf person = person.name -- error: type-mismatch

greet :: String -> IO ()
greet who = putStrLn "Hello, " ++ who -- error: type-mismatch

apply :: (a -> b) -> [a] -> [b]
apply _ []       = []
apply f (x : xs) = f x : apply xs -- error: type-mismatch

depth :: Tree a -> Int
depth Leaf         = 0
depth (Node l _ r) = 1 + max depth l depth r -- error: too-many-arguments

mean xs = sum xs / length xs -- error: missing-instance

instance Functor Tree where
  fmap _ Leaf         = Leaf
  fmap f (Node l x r) = Node l (f x) (fmap f r) -- error: caller-chooses
