next :: int -> int
next x = x + 1 -- error: missing-constraint

yes :: bool
yes = True -- error: caller-chooses

both :: (a -> a) -> (Int, Bool)
both f = (f 1, f True) -- error: caller-chooses

exercise :: (forall a. a -> a) -> Int
exercise = undefined -- error: impredicative-type
