class Convert a b | a -> b where
  convert :: a -> b

instance Convert Int Bool where
  convert = (> 0)

positive :: (a ~ Int, Convert a Char) => a -> Bool
positive x = convert x -- error: type-mismatch
