{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Trans.State.Lazy where

import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Trans.Class (MonadTrans)
import Data.Functor.Identity (Identity)
import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Functor, Monad, MonadFail)
import Skolem.MonadFix (MonadFix)

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}
type State s = StateT s Identity

instance (Functor m, MonadPlus m) => Alternative (StateT s m)
instance (Functor m, Monad m) => Applicative (StateT s m)
instance Functor m => Functor (StateT s m)
instance Monad m => Monad (StateT s m)
instance MonadFail m => MonadFail (StateT s m)
instance MonadFix m => MonadFix (StateT s m)
instance MonadIO m => MonadIO (StateT s m)
instance MonadPlus m => MonadPlus (StateT s m)
instance MonadTrans (StateT s)
