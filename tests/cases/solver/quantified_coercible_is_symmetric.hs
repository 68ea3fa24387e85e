{-# LANGUAGE QuantifiedConstraints #-}
import Data.Coerce

wrap :: (forall x. Coercible x (f x)) => a -> f a
wrap = coerce

unwrap :: (forall x. Coercible x (f x)) => f a -> a
unwrap = coerce

change :: (forall x. Coercible x (f x)) => f a -> b
change = coerce -- error: cannot-coerce
