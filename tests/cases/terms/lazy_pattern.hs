data Tag a where
  Flag :: Tag Bool

data Hidden = forall a. Hidden a Int

ignored :: Tag a -> Int
ignored ~Flag = 1

counted hidden = let Hidden _ n = hidden in n

untaught :: Tag a -> a
untaught ~Flag = True -- error: lazy-match

refused ~(Hidden _ n) = n -- error: lazy-match
