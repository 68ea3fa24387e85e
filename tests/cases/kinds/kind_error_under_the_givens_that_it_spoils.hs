data Tag a where
  Number :: Tag Int
  Other :: Tag a

size :: Tag a -> a -> Int
size _ _ = 0

-- The failed signature leaves the type of `value` unknown, and with it what `Number` teaches.
measure tag value = case tag of
  Number -> value :: Maybe -- error: too-few-type-arguments
  Other -> size tag value
