-- `c` occurs only under a type function, so no call could ever decide it.
{-# LANGUAGE TypeFamilies #-}
module AmbiguousVariable where

type family Element c
type instance Element [a] = a

pair :: Element c -> (Element c, Element c) -- error: ambiguous-signature
pair x = (x, x)
