{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Trans.Writer.Lazy where

import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Trans.Class (MonadTrans)
import Data.Functor.Identity (Identity)
import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Eq, Foldable, Functor, Monad, MonadFail, Monoid, Ord, Read, Show, Traversable)
import Skolem.Lifted (Eq1, Ord1, Read1, Show1)
import Skolem.MonadFix (MonadFix)

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}
type Writer w = WriterT w Identity

instance (Monoid w, Alternative m) => Alternative (WriterT w m)
instance (Monoid w, Applicative m) => Applicative (WriterT w m)
instance (Eq w, Eq1 m, Eq a) => Eq (WriterT w m a)
instance (Eq w, Eq1 m) => Eq1 (WriterT w m)
instance Foldable f => Foldable (WriterT w f)
instance Functor m => Functor (WriterT w m)
instance (Monoid w, Monad m) => Monad (WriterT w m)
instance (Monoid w, MonadFail m) => MonadFail (WriterT w m)
instance (Monoid w, MonadFix m) => MonadFix (WriterT w m)
instance (Monoid w, MonadIO m) => MonadIO (WriterT w m)
instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)
instance Monoid w => MonadTrans (WriterT w)
instance (Ord w, Ord1 m, Ord a) => Ord (WriterT w m a)
instance (Ord w, Ord1 m) => Ord1 (WriterT w m)
instance (Read w, Read1 m, Read a) => Read (WriterT w m a)
instance (Read w, Read1 m) => Read1 (WriterT w m)
instance (Show w, Show1 m, Show a) => Show (WriterT w m a)
instance (Show w, Show1 m) => Show1 (WriterT w m)
instance Traversable f => Traversable (WriterT w f)
