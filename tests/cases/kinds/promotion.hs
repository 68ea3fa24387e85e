import Data.Proxy

data Nat = Zero | Succ Nat
data Vec a n where
  Nil :: Vec a 'Zero
  Cons :: a -> Vec a n -> Vec a ('Succ n)

type family Head (v :: Vec a ('Succ n)) :: a where
  Head ('Cons x _) = x

first :: Proxy (Head ('Cons '(Int, '[ 'True]) 'Nil)) -> Proxy '(Int, '[ 'True])
first = id

data Shown a = Show a => Shown a
type Constrained = 'Shown Int -- error: unpromotable-constructor

data family Slot a
data instance Slot Int = Slot
type OfInstance = 'Slot -- error: unpromotable-constructor

type Mixed = '[Int, 'True] -- error: kind-mismatch

data instance Slot Bool = Early (Proxy 'Late) | Late -- error: unpromotable-constructor
