{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Bifoldable where

import Data.Functor.Const (Const)
import Data.Functor.Constant (Constant)
import Data.Semigroup (Arg)
import Skolem.Base (Either, Monoid)
import Skolem.Map.Lazy (Map)

class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  {-# MINIMAL bifoldr | bifoldMap #-}

instance Bifoldable (,)
instance Bifoldable ((,,) x)
instance Bifoldable ((,,,) x y)
instance Bifoldable ((,,,,) x y z)
instance Bifoldable ((,,,,,) x y z w)
instance Bifoldable ((,,,,,,) x y z w v)
instance Bifoldable Arg
instance Bifoldable Const
instance Bifoldable Constant
instance Bifoldable Either
instance Bifoldable Map
