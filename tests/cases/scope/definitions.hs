double :: Int -> Int -- error: missing-definition
dubble x = x + x

usesIt = double 2

orZero :: Maybe Int -> Int
orZero Nothing = 0
orZero Just n = n -- error: clause-arity

data Person = Person {name :: String, age :: Int} | Robot {serial :: Int}

older Person {serial = n} = n -- error: not-a-member

renamed person = person {usesIt = "Ada"} -- error: not-a-member

instance Show Person where
  show _ = "someone"
  shwoList _ = id -- error: not-a-member

type Forest = [Tree] -- error: cyclic-declaration
type Tree = (Int, Forest)

class Pretty a => Printable a -- error: cyclic-declaration
class Printable a => Pretty a
