{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Trans.Cont where

import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Trans.Class (MonadTrans)
import Data.Functor.Identity (Identity)
import Skolem.Base (Applicative, Functor, Monad, MonadFail, Type)

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}
type Cont (r :: Type) = ContT r Identity

instance Applicative (ContT r m)
instance Functor (ContT r m)
instance Monad (ContT r m)
instance MonadFail m => MonadFail (ContT (r :: Type) m)
instance MonadIO m => MonadIO (ContT (r :: Type) m)
instance MonadTrans (ContT (r :: Type))
