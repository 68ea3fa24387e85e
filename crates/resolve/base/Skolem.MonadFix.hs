{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.MonadFix where

import Skolem.Base (Either, IO, Maybe, Monad, NonEmpty)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix ((->) r)
instance MonadFix (Either e)
instance MonadFix IO
instance MonadFix Maybe
instance MonadFix NonEmpty
instance MonadFix []
