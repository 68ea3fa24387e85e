{-# LANGUAGE NoImplicitPrelude #-}
module Data.Functor.Reverse where

import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Eq, Foldable, Functor, Monad, MonadFail, Ord, Read, Show, Traversable, Type)
import Skolem.Lifted (Eq1, Ord1, Read1, Show1)

newtype Reverse f a = Reverse {getReverse :: f a}

instance Alternative f => Alternative (Reverse f)
instance Applicative f => Applicative (Reverse f)
instance (Eq1 f, Eq a) => Eq (Reverse f a)
instance Eq1 f => Eq1 (Reverse f)
instance Foldable f => Foldable (Reverse f)
instance Functor f => Functor (Reverse f)
instance Monad m => Monad (Reverse m)
instance MonadFail m => MonadFail (Reverse m)
instance MonadPlus m => MonadPlus (Reverse m)
instance (Ord1 f, Ord a) => Ord (Reverse f a)
instance Ord1 f => Ord1 (Reverse f)
instance (Read1 f, Read a) => Read (Reverse f a)
instance Read1 f => Read1 (Reverse f)
instance (Show1 f, Show a) => Show (Reverse f a)
instance Show1 f => Show1 (Reverse f)
instance Traversable f => Traversable (Reverse f)
