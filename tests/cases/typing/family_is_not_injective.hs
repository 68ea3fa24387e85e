{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
type family Element c
type instance Element [a] = a

same :: Element c -> Element c -- error: ambiguous-signature
same x = x

cast :: (Element a ~ Element b) => a -> b
cast x = x -- error: family-not-injective

class Container c where
  empty :: c
  insert :: Element c -> c -> c
  size :: c -> Int
  capacity :: Int -- error: ambiguous-signature

one :: Int
one = size (insert 'x' empty) -- error: ambiguous-type
