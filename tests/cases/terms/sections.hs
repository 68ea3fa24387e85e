halve = (`div` (2 :: Int))

tagged :: a -> (Char, a, Bool)
tagged = ('x', , True)

unary = (True `not`) -- error: too-many-arguments
