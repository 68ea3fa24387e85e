{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Control.Monad.State.Class where

import Control.Monad.Trans.Error (Error, ErrorT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.List (ListT)
import Control.Monad.Trans.Maybe (MaybeT)
import Skolem.Base (Monad, Monoid, Type)
import Skolem.Trans.Cont (ContT)
import Skolem.Trans.Except (ExceptT)
import qualified Skolem.Trans.RWS.Lazy as RWS.Lazy (RWST)
import qualified Skolem.Trans.RWS.Strict as RWS.Strict (RWST)
import Skolem.Trans.Reader (ReaderT)
import qualified Skolem.Trans.State.Lazy as State.Lazy (StateT)
import qualified Skolem.Trans.State.Strict as State.Strict (StateT)
import qualified Skolem.Trans.Writer.Lazy as Writer.Lazy (WriterT)
import qualified Skolem.Trans.Writer.Strict as Writer.Strict (WriterT)

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
  state :: (s -> (a, s)) -> m a
  {-# MINIMAL state | get, put #-}

gets :: MonadState s m => (s -> a) -> m a
modify, modify' :: MonadState s m => (s -> s) -> m ()

instance MonadState s m => MonadState s (ContT (r :: Type) m)
instance (Error e, MonadState s m) => MonadState s (ErrorT e m)
instance MonadState s m => MonadState s (ExceptT e m)
instance MonadState s m => MonadState s (IdentityT m)
instance MonadState s m => MonadState s (ListT m)
instance MonadState s m => MonadState s (MaybeT m)
instance (Monad m, Monoid w) => MonadState s (RWS.Lazy.RWST r w s m)
instance (Monad m, Monoid w) => MonadState s (RWS.Strict.RWST r w s m)
instance MonadState s m => MonadState s (ReaderT r m)
instance Monad m => MonadState s (State.Lazy.StateT s m)
instance Monad m => MonadState s (State.Strict.StateT s m)
instance (Monoid w, MonadState s m) => MonadState s (Writer.Lazy.WriterT w m)
instance (Monoid w, MonadState s m) => MonadState s (Writer.Strict.WriterT w m)
