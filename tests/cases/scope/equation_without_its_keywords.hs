data Zero
type family Plus n m
Plus Zero m = m -- error: unbound-name
