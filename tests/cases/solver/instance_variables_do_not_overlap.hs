class Size a where
  size :: a -> Int

instance Size (a, a) where
  size _ = 2

-- Within the instance nobody can still make `a` a list, so the first instance is out of the question.
instance Size (a, [b]) where
  size (x, _ : rest) = 1 + size (x, rest)
  size _ = 1

outside :: (a, [b]) -> Int
outside = size -- error: overlapping-instances
