{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Cont
  ( module Control.Monad, module Control.Monad.Trans, Cont, ContT (..), MonadCont (..), cont, mapCont, mapContT,
    runCont, withCont, withContT
  ) where

import Control.Monad
import Control.Monad.Cont.Class (MonadCont (..))
import Control.Monad.Trans
import Control.Monad.Trans.Cont (cont, mapCont, mapContT, runCont, withCont, withContT)
import Skolem.Trans.Cont (Cont, ContT (..))
