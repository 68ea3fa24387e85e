later :: Int -> forall a. a -> a
later _ x = x

expanded :: Int -> b -> b
expanded n = later n

direct :: Int -> b -> b
direct = later -- error: type-mismatch
