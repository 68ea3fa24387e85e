{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Fail (MonadFail (..)) where

import Skolem.Base (MonadFail (..))
