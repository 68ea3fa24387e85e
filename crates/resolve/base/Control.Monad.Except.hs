{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Except
  ( module Control.Monad, module Control.Monad.Trans, Except, ExceptT (..), MonadError (..), MonadFix (..), fix,
    liftEither, mapExcept, mapExceptT, runExcept, runExceptT, withExcept, withExceptT, handleError, mapError,
    modifyError, tryError, withError
  ) where

import Control.Monad
import Control.Monad.Error.Class (MonadError (..), handleError, liftEither, mapError, modifyError, tryError, withError)
import Control.Monad.Trans
import Control.Monad.Trans.Except (mapExcept, mapExceptT, runExcept, runExceptT, withExcept, withExceptT)
import Data.Function (fix)
import Skolem.MonadFix (MonadFix (..))
import Skolem.Trans.Except (Except, ExceptT (..))

-- newer: handleError mapError modifyError tryError withError
