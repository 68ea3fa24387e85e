{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.RWS.Strict
  ( module Control.Monad, module Control.Monad.RWS.Class, module Control.Monad.Trans, module Data.Monoid, MonadFix (..),
    RWS, RWST (..), evalRWS, evalRWST, execRWS, execRWST, fix, mapRWS, mapRWST, runRWS, rws, withRWS, withRWST
  ) where

import Control.Monad
import Control.Monad.RWS.Class
import Control.Monad.Trans
import Control.Monad.Trans.RWS.Strict (evalRWS, evalRWST, execRWS, execRWST, mapRWS, mapRWST, runRWS, rws, withRWS,
  withRWST)
import Data.Function (fix)
import Data.Monoid
import Skolem.MonadFix (MonadFix (..))
import Skolem.Trans.RWS.Strict (RWS, RWST (..))
