start = Just 0

end = orElse 'x' start -- error: type-mismatch

orElse :: Maybe a -> Maybe a -> Maybe a
orElse first _ = first
