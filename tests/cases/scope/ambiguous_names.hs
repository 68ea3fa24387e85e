import Data.Functor.Sum
import Data.Monoid
import Data.List

data Nat = Zero | Succ Nat

pred :: Nat -> Nat
pred Zero = Zero
pred (Succ n) = n

minusTwo n = Main.pred (pred n) -- error: ambiguous-name

insert :: a -> [a] -> [a]
insert = (:)

single x = insert x [] -- error: ambiguous-name

type Total = Sum Int -- error: ambiguous-name
