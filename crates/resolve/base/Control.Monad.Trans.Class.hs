{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Trans.Class where

import Skolem.Base (Monad)

class MonadTrans t where
  lift :: Monad m => m a -> t m a
