number = read @Int "1"

second = const @_ @Bool 'a'

swapped :: forall b a. a -> b -> a
swapped x _ = x

letter = swapped @Bool @Char 'a' True

inferred x = x

refused = inferred @Int 1 -- error: unexpected-type-argument
