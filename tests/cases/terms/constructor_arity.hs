first (Just x y) = x -- error: pattern-arity
