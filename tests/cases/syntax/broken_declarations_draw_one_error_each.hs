infixr 5 :>

data Stack a = Empty | a :> Stack a) -- error: unbalanced-bracket

data Suit = Hearts | Spades
deriving (Eq, Show) -- error: bad-indentation

data Coin = Heads | Tails

instance Show Coin -- error: missing-keyword
  show Heads = "heads"
  show Tails = "tails"

double :: Int -> Int
double n = 2 * n
 triple n = 3 * n -- error: bad-indentation

main = print (Heads, Hearts, double (triple 1), 1 :> Empty)

independent :: Bool
independent = 'x' -- error: type-mismatch

misspelt = lenght "abc" -- error: unbound-name
