plus = (+)

whole :: Int
whole = plus 1 2

fraction :: Double
fraction = plus 1 2 -- error: type-mismatch
