{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Trans (MonadIO (..), MonadTrans (..)) where

import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Trans.Class (MonadTrans (..))
