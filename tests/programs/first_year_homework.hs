-- Assignment 2: a gradebook. No module header, and few signatures.
import Data.List
import Data.Maybe (fromMaybe, mapMaybe)
import Data.Ord (comparing, Down(..))
import Data.Function (on)
import qualified Data.Char as C
import Text.Printf
import Text.Read (readMaybe)
import System.IO

data Grade = F | D | C | B | A
  deriving (Show, Read, Eq, Ord, Enum, Bounded)

data Student = Student { name   :: String
                       , year   :: !Int
                       , scores :: [Double]
                       }
             | Auditor { name :: String }
  deriving (Show, Eq)

alice = Student { name = "alice", year = 1, scores = [91, 78.5, 8.8e1] }
bob   = alice { name = "bob", scores = [] }

-- Question 1
mean [] = 0
mean xs = sum xs / fromIntegral (length xs)

grade :: Double -> Grade
grade x | x >= 90   = A
        | x >= 80   = B
        | x >= 70   = C
        | x >= pass = D
        | otherwise = F
    where pass = 60

gradeOf Student{scores = s} = Just (grade (mean s))
gradeOf Auditor{}           = Nothing

-- Question 2
histogram students = [ (g, n) | g <- [minBound .. maxBound]
                              , let n = length (filter (== g) grades)
                              , n > 0 ]
  where grades = mapMaybe gradeOf students

ranking :: [Student] -> [[String]]
ranking = map (map name) . groupBy ((==) `on` gradeOf) . sortBy (comparing (Down . gradeOf) <> comparing name)

capitalise ""     = ""
capitalise (c:cs) = C.toUpper c : map C.toLower cs

-- Question 3: warm-ups
qsort []     = []
qsort (p:xs) = qsort smaller ++ [p] ++ qsort larger
               where (smaller, larger) = partition (< p) xs

fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

primes = sieve [2..] where sieve (p:ns) = p : sieve [n | n <- ns, n `mod` p /= 0] -- warning: missing-patterns

collatz 1 = [1] -- warning: missing-patterns
collatz n
  | even n = n : collatz (n `div` 2)
  | odd n  = n : collatz (3*n + 1)

isEven 0 = True
isEven n = isOdd (n-1)
isOdd 0 = False
isOdd n = isEven (n-1)

(lowest, highest) = (0, 100)
clamp = max lowest . min highest

roots (a, b, c) = let disc = b^2 - 4*a*c
                      r s  = (-b + s * sqrt disc) / (2*a)
                  in if disc < 0 then [] else nub (map r [1, -1])

caesar k = map shift
  where shift c | C.isLower c, Just i <- elemIndex c letters = letters !! ((i + k) `mod` 26)
                | otherwise = c
        letters = ['a'..'z']

-- Question 4: trees
data Tree a = Leaf | Node (Tree a) a (Tree a)

instance Foldable Tree where
    foldr _ z Leaf         = z
    foldr f z (Node l x r) = foldr f (f x (foldr f z r)) l

instance (Show a) => Show (Tree a) where
    show = unwords . foldMap (\x -> [show x])

add x Leaf = Node Leaf x Leaf
add x t@(Node l y r) = case compare x y of LT -> Node (add x l) y r
                                           EQ -> t
                                           GT -> Node l y (add x r)

-- Question 5: polynomials are numbers too
newtype Poly a = Poly [a] deriving (Eq, Show)

instance Num a => Num (Poly a) where
  Poly (a:as) + Poly (b:bs) = let Poly cs = Poly as + Poly bs in Poly (a+b : cs)
  Poly []     + q           = q
  p           + _           = p
  Poly as * Poly bs = sum [Poly (replicate i 0 ++ map (a*) bs) | (i, a) <- zip [0..] as]
  negate (Poly as) = Poly (map negate as)
  fromInteger n = Poly [fromInteger n]
  abs = undefined; signum = error "no sign"

prompt text = do putStr text
                 hFlush stdout
                 fmap readMaybe getLine

main = do
    hSetBuffering stdout NoBuffering
    extra <- prompt "Bonus points: "
    let bonus = fromMaybe 0 extra
        everyone = [ s { scores = map (clamp . (+ bonus)) (scores s) } | s@Student{} <- [alice, bob] ]
    sequence_ [ printf "%-10s %5.1f\n" (capitalise $ name s) (mean $ scores s) | s <- everyone ]
    if null everyone
    then putStrLn "nobody"
    else do
      print (histogram everyone, ranking everyone)
      print $ take 10 fibs ++ takeWhile (< 30) primes ++ [10, 8 .. 0]
    print (foldr add Leaf "gradebook", round 2.5, 2 ^ 10, 7 / 2, read "A" > B)
    print ((Poly [1, 1] + 2) ^ 3)
