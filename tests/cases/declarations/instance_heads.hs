data Colour = Red
type Printable = Show

instance Printable Colour -- error: invalid-instance
instance Colour ~ Int -- error: invalid-instance
instance Show Int -- error: duplicate-instance
instance Ord Colour where -- error: missing-instance
  compare _ _ = EQ

class Named a
instance Eq a => Named [a] -- error: duplicate-instance
instance Named [b]
