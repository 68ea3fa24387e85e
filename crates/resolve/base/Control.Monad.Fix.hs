{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Fix (MonadFix (..), fix) where

import Data.Function (fix)
import Skolem.MonadFix (MonadFix (..))
