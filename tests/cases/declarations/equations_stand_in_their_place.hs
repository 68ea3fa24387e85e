type family Closed a where
  Closed Int = Bool
type family Open a
data family Slot a

class Container c where
  type Element c

type instance Closed Char = Bool -- error: misplaced-equation
type instance Slot Int = Bool -- error: misplaced-equation
data instance Open Int = Open -- error: misplaced-equation
type instance Maybe Int = Bool -- error: misplaced-equation
type instance Element [a] = a -- error: misplaced-equation
