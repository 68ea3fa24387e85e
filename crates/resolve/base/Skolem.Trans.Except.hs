{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Trans.Except where

import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Trans.Class (MonadTrans)
import Data.Functor.Identity (Identity)
import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Either, Eq, Foldable, Functor, Monad, MonadFail, Monoid, Ord, Read, Show, Traversable)
import Skolem.Lifted (Eq1, Ord1, Read1, Show1)
import Skolem.MonadFix (MonadFix)

newtype ExceptT e m a = ExceptT (m (Either e a))
type Except e = ExceptT e Identity

instance (Functor m, Monad m, Monoid e) => Alternative (ExceptT e m)
instance (Functor m, Monad m) => Applicative (ExceptT e m)
instance (Eq e, Eq1 m, Eq a) => Eq (ExceptT e m a)
instance (Eq e, Eq1 m) => Eq1 (ExceptT e m)
instance Foldable f => Foldable (ExceptT e f)
instance Functor m => Functor (ExceptT e m)
instance Monad m => Monad (ExceptT e m)
instance MonadFail m => MonadFail (ExceptT e m)
instance MonadFix m => MonadFix (ExceptT e m)
instance MonadIO m => MonadIO (ExceptT e m)
instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)
instance MonadTrans (ExceptT e)
instance (Ord e, Ord1 m, Ord a) => Ord (ExceptT e m a)
instance (Ord e, Ord1 m) => Ord1 (ExceptT e m)
instance (Read e, Read1 m, Read a) => Read (ExceptT e m a)
instance (Read e, Read1 m) => Read1 (ExceptT e m)
instance (Show e, Show1 m, Show a) => Show (ExceptT e m a)
instance (Show e, Show1 m) => Show1 (ExceptT e m)
instance Traversable f => Traversable (ExceptT e f)
