type family Agree a b
type instance Agree a Int = [a]
type instance Agree Int b = [b]

type family Disagree a b
type instance Disagree a Int = [a] -- error: conflicting-equations
type instance Disagree Char b = [b]

type family Cyclic a b
type instance Cyclic a a = Int -- error: conflicting-equations
type instance Cyclic [b] b = Bool
