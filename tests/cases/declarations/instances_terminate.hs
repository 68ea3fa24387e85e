import Data.Kind

type family F a
class C (a :: Type)

instance (C a, F a ~ Int) => C [a]
instance C (a, a) => C (Maybe [[a]]) -- error: termination-check
instance C [a] => C (IO a) -- error: termination-check
instance Show (F a) => C (a, Int) -- error: termination-check
