{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.State.Lazy
  ( module Control.Monad, module Control.Monad.State.Class, module Control.Monad.Trans, MonadFix (..), State,
    StateT (..), evalState, evalStateT, execState, execStateT, fix, mapState, mapStateT, runState, withState, withStateT
  ) where

import Control.Monad
import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Trans.State.Lazy (evalState, evalStateT, execState, execStateT, mapState, mapStateT, runState,
  withState, withStateT)
import Data.Function (fix)
import Skolem.MonadFix (MonadFix (..))
import Skolem.Trans.State.Lazy (State, StateT (..))
