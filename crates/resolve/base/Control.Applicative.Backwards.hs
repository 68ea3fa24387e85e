{-# LANGUAGE NoImplicitPrelude #-}
module Control.Applicative.Backwards where

import Skolem.Alternative (Alternative)
import Skolem.Base (Applicative, Eq, Foldable, Functor, Ord, Read, Show, Traversable, Type)
import Skolem.Lifted (Eq1, Ord1, Read1, Show1)

newtype Backwards f a = Backwards {forwards :: f a}

instance Alternative f => Alternative (Backwards f)
instance Applicative f => Applicative (Backwards f)
instance (Eq1 f, Eq a) => Eq (Backwards f a)
instance Eq1 f => Eq1 (Backwards f)
instance Foldable f => Foldable (Backwards f)
instance Functor f => Functor (Backwards f)
instance (Ord1 f, Ord a) => Ord (Backwards f a)
instance Ord1 f => Ord1 (Backwards f)
instance (Read1 f, Read a) => Read (Backwards f a)
instance Read1 f => Read1 (Backwards f)
instance (Show1 f, Show a) => Show (Backwards f a)
instance Show1 f => Show1 (Backwards f)
instance Traversable f => Traversable (Backwards f)
