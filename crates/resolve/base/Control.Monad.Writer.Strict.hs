{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Writer.Strict
  ( module Control.Monad, module Control.Monad.Trans, module Control.Monad.Writer.Class, module Data.Monoid,
    MonadFix (..), Writer, WriterT (..), execWriter, execWriterT, fix, mapWriter, mapWriterT, runWriter
  ) where

import Control.Monad
import Control.Monad.Trans
import Control.Monad.Trans.Writer.Strict (execWriter, execWriterT, mapWriter, mapWriterT, runWriter)
import Control.Monad.Writer.Class
import Data.Function (fix)
import Data.Monoid
import Skolem.MonadFix (MonadFix (..))
import Skolem.Trans.Writer.Strict (Writer, WriterT (..))
