{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Control.Monad.Writer.Class where

import Control.Monad.Trans.Error (Error, ErrorT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.Maybe (MaybeT)
import Skolem.Base (Monad, Monoid)
import Skolem.Trans.Except (ExceptT)
import qualified Skolem.Trans.RWS.Lazy as RWS.Lazy (RWST)
import qualified Skolem.Trans.RWS.Strict as RWS.Strict (RWST)
import Skolem.Trans.Reader (ReaderT)
import qualified Skolem.Trans.State.Lazy as State.Lazy (StateT)
import qualified Skolem.Trans.State.Strict as State.Strict (StateT)
import qualified Skolem.Trans.Writer.Lazy as Writer.Lazy (WriterT)
import qualified Skolem.Trans.Writer.Strict as Writer.Strict (WriterT)

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  {-# MINIMAL (writer | tell), listen, pass #-}

censor :: MonadWriter w m => (w -> w) -> m a -> m a
listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)

instance Monoid w => MonadWriter w ((,) w)
instance (Error e, MonadWriter w m) => MonadWriter w (ErrorT e m)
instance MonadWriter w m => MonadWriter w (ExceptT e m)
instance MonadWriter w m => MonadWriter w (IdentityT m)
instance MonadWriter w m => MonadWriter w (MaybeT m)
instance (Monoid w, Monad m) => MonadWriter w (RWS.Lazy.RWST r w s m)
instance (Monoid w, Monad m) => MonadWriter w (RWS.Strict.RWST r w s m)
instance MonadWriter w m => MonadWriter w (ReaderT r m)
instance MonadWriter w m => MonadWriter w (State.Lazy.StateT s m)
instance MonadWriter w m => MonadWriter w (State.Strict.StateT s m)
instance (Monoid w, Monad m) => MonadWriter w (Writer.Lazy.WriterT w m)
instance (Monoid w, Monad m) => MonadWriter w (Writer.Strict.WriterT w m)
