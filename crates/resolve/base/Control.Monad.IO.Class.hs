{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.IO.Class where

import Skolem.Base (IO, Monad)

class Monad m => MonadIO m where
  liftIO :: IO a -> m a

instance MonadIO IO
