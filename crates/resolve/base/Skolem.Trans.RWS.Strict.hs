{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Trans.RWS.Strict where

import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Trans.Class (MonadTrans)
import Data.Functor.Identity (Identity)
import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Functor, Monad, MonadFail, Monoid)
import Skolem.MonadFix (MonadFix)

newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}
type RWS r w s = RWST r w s Identity

instance (Monoid w, Functor m, MonadPlus m) => Alternative (RWST r w s m)
instance (Monoid w, Functor m, Monad m) => Applicative (RWST r w s m)
instance Functor m => Functor (RWST r w s m)
instance (Monoid w, Monad m) => Monad (RWST r w s m)
instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m)
instance (Monoid w, MonadFix m) => MonadFix (RWST r w s m)
instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m)
instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)
instance Monoid w => MonadTrans (RWST r w s)
