{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.IsList where

import Skolem.Base (Int, NonEmpty, Type)

class IsList l where
  type Item l :: Type
  fromList :: [Item l] -> l
  fromListN :: Int -> [Item l] -> l
  toList :: l -> [Item l]
  {-# MINIMAL fromList, toList #-}

instance IsList (NonEmpty a) where
  type Item (NonEmpty a) = a
instance IsList [a] where
  type Item [a] = a
