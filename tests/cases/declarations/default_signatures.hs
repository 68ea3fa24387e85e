{-# LANGUAGE DefaultSignatures #-}
class Named a where
  name :: a -> String
  default name :: Show a => a -> String
  name = show

  size :: a -> Int
  default size :: [a] -> Int -- error: default-signature
  size = length
