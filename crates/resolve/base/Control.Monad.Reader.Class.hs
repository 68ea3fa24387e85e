{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Control.Monad.Reader.Class where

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

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  {-# MINIMAL (ask | reader), local #-}

asks :: MonadReader r m => (r -> a) -> m a

instance MonadReader r ((->) r)
instance (Error e, MonadReader r m) => MonadReader r (ErrorT e m)
instance MonadReader r m => MonadReader r (ExceptT e m)
instance MonadReader r m => MonadReader r (IdentityT m)
instance MonadReader r m => MonadReader r (ListT m)
instance MonadReader r m => MonadReader r (MaybeT m)
instance (Monad m, Monoid w) => MonadReader r (RWS.Lazy.RWST r w s m)
instance (Monad m, Monoid w) => MonadReader r (RWS.Strict.RWST r w s m)
instance Monad m => MonadReader r (ReaderT r m)
instance MonadReader r m => MonadReader r (State.Lazy.StateT s m)
instance MonadReader r m => MonadReader r (State.Strict.StateT s m)
instance (Monoid w, MonadReader r m) => MonadReader r (Writer.Lazy.WriterT w m)
instance (Monoid w, MonadReader r m) => MonadReader r (Writer.Strict.WriterT w m)
instance MonadReader r' m => MonadReader r' (ContT (r :: Type) m)
