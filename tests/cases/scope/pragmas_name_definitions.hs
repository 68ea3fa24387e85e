module Shapes {-# DEPRECATED "use another module" #-} where

class Shape a where
  {-# MINIMAL area | (<+>), volume #-} -- error: not-a-member
  area, perimeter :: a -> Double
  (<+>) :: a -> a -> a
  area _ = 0
  {-# INLINE area #-}
  {-# INLINE perimeter #-} -- error: missing-definition

data Square = Square Double
{-# DEPRECATED Square, double "use rectangles" #-}
{-# WARNING Circle "not round" #-} -- error: missing-definition

instance Shape Square where
  {-# INLINE [1] (<+>) #-}
  Square a <+> Square b = Square (a + b)

{-# NOINLINE dubble #-} -- error: missing-definition
double :: Int -> Int
double x = twice
  where
    {-# INLINE twice #-}
    twice = x + x
