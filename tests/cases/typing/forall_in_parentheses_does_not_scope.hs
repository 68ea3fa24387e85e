{-# LANGUAGE ScopedTypeVariables #-}

copy :: (forall a. [a] -> [a])
copy xs = ys
  where
    ys :: [a]
    ys = xs -- error: unscoped-type-variable
