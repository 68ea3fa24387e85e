{-# LANGUAGE NoImplicitPrelude #-}
module Data.Bitraversable where

import Data.Bifunctor (Bifunctor)
import Data.Functor.Const (Const)
import Data.Functor.Constant (Constant)
import Data.Semigroup (Arg)
import Skolem.Base (Applicative, Either, Monoid)
import Skolem.Bifoldable (Bifoldable)

-- newer: firstA secondA

class (Bifunctor t, Bifoldable t) => Bitraversable t where
  bitraverse :: Applicative f => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)
  {-# MINIMAL #-}

bifoldMapDefault :: (Bitraversable t, Monoid m) => (a -> m) -> (b -> m) -> t a b -> m
bifor, biforM :: (Bitraversable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f (t c d)
bimapAccumL, bimapAccumR :: Bitraversable t => (a -> b -> (a, c)) -> (a -> d -> (a, e)) -> a -> t b d -> (a, t c e)
bimapDefault :: Bitraversable t => (a -> b) -> (c -> d) -> t a c -> t b d
bimapM :: (Bitraversable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)
bisequence, bisequenceA :: (Bitraversable t, Applicative f) => t (f a) (f b) -> f (t a b)

firstA :: Bitraversable t => Applicative f => (a -> f c) -> t a b -> f (t c b)
secondA :: Bitraversable t => Applicative f => (b -> f c) -> t a b -> f (t a c)

instance Bitraversable (,)
instance Bitraversable ((,,) x)
instance Bitraversable ((,,,) x y)
instance Bitraversable ((,,,,) x y z)
instance Bitraversable ((,,,,,) x y z w)
instance Bitraversable ((,,,,,,) x y z w v)
instance Bitraversable Arg
instance Bitraversable Const
instance Bitraversable Constant
instance Bitraversable Either
