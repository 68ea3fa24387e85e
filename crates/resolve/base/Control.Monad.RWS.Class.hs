{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Control.Monad.RWS.Class
  ( module Control.Monad.RWS.Class, module Control.Monad.Reader.Class, module Control.Monad.State.Class,
    module Control.Monad.Writer.Class
  ) where

import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Control.Monad.Trans.Error (Error, ErrorT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.Maybe (MaybeT)
import Control.Monad.Writer.Class
import Skolem.Base (Monad, Monoid)
import Skolem.Trans.Except (ExceptT)
import qualified Skolem.Trans.RWS.Lazy as RWS.Lazy (RWST)
import qualified Skolem.Trans.RWS.Strict as RWS.Strict (RWST)

class (Monoid w, MonadReader r m, MonadWriter w m, MonadState s m) => MonadRWS r w s m | m -> r, m -> w, m -> s

instance (Error e, MonadRWS r w s m) => MonadRWS r w s (ErrorT e m)
instance MonadRWS r w s m => MonadRWS r w s (ExceptT e m)
instance MonadRWS r w s m => MonadRWS r w s (IdentityT m)
instance MonadRWS r w s m => MonadRWS r w s (MaybeT m)
instance (Monoid w, Monad m) => MonadRWS r w s (RWS.Lazy.RWST r w s m)
instance (Monoid w, Monad m) => MonadRWS r w s (RWS.Strict.RWST r w s m)
