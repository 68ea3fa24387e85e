type family F a
type instance F [a] = (F a, F a)
type instance F (a -> b) = F (a, b)
type instance F (Maybe a) = F (F a) -- error: termination-check
type instance F (Either a [[b]]) = F (a, a) -- error: termination-check
type instance F (IO a) = F [a] -- error: termination-check
