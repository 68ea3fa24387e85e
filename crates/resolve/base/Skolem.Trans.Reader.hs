{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Trans.Reader where

import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Trans.Class (MonadTrans)
import Data.Functor.Identity (Identity)
import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Functor, Monad, MonadFail, Type)
import Skolem.MonadFix (MonadFix)

newtype ReaderT r (m :: Type -> Type) a = ReaderT {runReaderT :: r -> m a}
type Reader r = ReaderT r Identity

instance Alternative m => Alternative (ReaderT r m)
instance Applicative m => Applicative (ReaderT r m)
instance Functor m => Functor (ReaderT r m)
instance Monad m => Monad (ReaderT r m)
instance MonadFail m => MonadFail (ReaderT r m)
instance MonadFix m => MonadFix (ReaderT r m)
instance MonadIO m => MonadIO (ReaderT r m)
instance MonadPlus m => MonadPlus (ReaderT r m)
instance MonadTrans (ReaderT r)
