import Data.Kind

data Pair (a :: k) (b :: k)

data Fixed (a :: k) b = Fixed a -- error: kind-mismatch
data Merged (a :: j) (b :: k) c = Merged (Pair a b) -- error: kind-mismatch

value :: forall k (a :: k). a -> () -- error: kind-mismatch
value _ = ()
