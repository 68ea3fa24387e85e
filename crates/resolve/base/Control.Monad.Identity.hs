{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Identity
  ( module Control.Monad, module Control.Monad.Trans.Identity, Identity (..), MonadFix (..), fix
  ) where

import Control.Monad
import Control.Monad.Trans.Identity
import Data.Function (fix)
import Data.Functor.Identity (Identity (..))
import Skolem.MonadFix (MonadFix (..))
