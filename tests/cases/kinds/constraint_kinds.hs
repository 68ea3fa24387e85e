import Data.Kind

type Printable a = (Show a, Eq a)
type Always = (() :: Constraint)

type family All c ts :: Constraint where
  All c '[] = ()
  All c (t ': ts) = (c t, All c ts)

data Dict c where
  Dict :: c => Dict c

evidence :: Always => Dict (Printable Int, All Show '[Int, Bool])
evidence = Dict

arrow :: (Show a, Eq a) -> a -- error: kind-mismatch
arrow = undefined

context :: Int => Int -- error: kind-mismatch
context = 1
