-- The classes that Control.Applicative needs, without all that Control.Arrow would load.
{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Arrow where

import Data.Type.Equality ((:~:))

infixr 9 .
infixr 5 <+>
infixr 3 &&&, ***
infixr 1 <<<, >>>

class Category cat where
  id :: cat a a
  (.) :: cat b c -> cat a b -> cat a c
class Category a => Arrow a where
  arr :: (b -> c) -> a b c
  first :: a b c -> a (b, d) (c, d)
  second :: a b c -> a (d, b) (d, c)
  (***) :: a b c -> a b' c' -> a (b, b') (c, c')
  (&&&) :: a b c -> a b c' -> a b (c, c')
class Arrow a => ArrowZero a where
  zeroArrow :: a b c
class ArrowZero a => ArrowPlus a where
  (<+>) :: a b c -> a b c -> a b c

(<<<) :: Category cat => cat b c -> cat a b -> cat a c
(>>>) :: Category cat => cat a b -> cat b c -> cat a c

instance Arrow (->)
instance Category (->)
instance Category (:~:)
