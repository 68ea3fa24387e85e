type family Element c
type Pair a = (a, a)
type Option = Maybe
data Box f = Box (f Int)

type Fine = Box Option
type OfFamily = Box Element -- error: unsaturated-type

instance Functor Pair -- error: unsaturated-type
