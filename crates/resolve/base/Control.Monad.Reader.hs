{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Reader
  ( module Control.Monad, module Control.Monad.Reader.Class, module Control.Monad.Trans, MonadFix (..), Reader,
    ReaderT (..), fix, mapReader, mapReaderT, runReader, withReader, withReaderT
  ) where

import Control.Monad
import Control.Monad.Reader.Class
import Control.Monad.Trans
import Control.Monad.Trans.Reader (mapReader, mapReaderT, runReader, withReader, withReaderT)
import Data.Function (fix)
import Skolem.MonadFix (MonadFix (..))
import Skolem.Trans.Reader (Reader, ReaderT (..))
