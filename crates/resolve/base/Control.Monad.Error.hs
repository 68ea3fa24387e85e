{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Error
  ( module Control.Monad, module Control.Monad.Trans, Error (..), ErrorT (..), MonadError (..), MonadFix (..), fix,
    mapErrorT
  ) where

import Control.Monad
import Control.Monad.Error.Class (MonadError (..))
import Control.Monad.Trans
import Control.Monad.Trans.Error (Error (..), ErrorT (..), mapErrorT)
import Data.Function (fix)
import Skolem.MonadFix (MonadFix (..))
