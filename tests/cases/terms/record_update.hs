data Pair a b = Pair { left :: a, right :: b }

relabel :: Pair a b -> Pair Char b
relabel p = p { left = 'x' }

data Twin a = Twin { one :: a, other :: a }

both :: Twin a -> Twin Char
both t = t { one = 'x', other = 'y' }

half :: Twin Bool -> Twin Char
half t = t { one = 'x' } -- error: type-mismatch

data Shape = Circle { radius :: Int } | Square { side :: !Int }

mixed s = s { radius = 1, side = 2 } -- error: invalid-record-update

unfinished = Square {} -- error: missing-strict-field
