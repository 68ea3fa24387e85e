type family Key a

keys :: a -> [Key a]
keys = undefined

fixed :: Key Int
fixed = undefined

-- No choice of `a` makes `Key Int` reduce, so `Key Int ~ [Key a]` is no context to infer.
both x = [fixed, keys x] -- error: stuck-equality
