import Data.Kind

data Flag :: Type -> Bool -- error: invalid-kind
data family Family :: Bool -- error: invalid-kind
data family Any :: k
data Constrained :: Show a => a -> Type -- error: invalid-kind

visible :: forall a -> a -> a -- error: invalid-kind
visible = undefined
