{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Cont.Class where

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

class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a

instance MonadCont (ContT (r :: Type) (m :: Type -> Type))
instance (Error e, MonadCont m) => MonadCont (ErrorT e m)
instance MonadCont m => MonadCont (ExceptT e m)
instance MonadCont m => MonadCont (IdentityT m)
instance MonadCont m => MonadCont (ListT m)
instance MonadCont m => MonadCont (MaybeT m)
instance (Monoid w, MonadCont m) => MonadCont (RWS.Lazy.RWST r w s m)
instance (Monoid w, MonadCont m) => MonadCont (RWS.Strict.RWST r w s m)
instance MonadCont m => MonadCont (ReaderT r m)
instance MonadCont m => MonadCont (State.Lazy.StateT s m)
instance MonadCont m => MonadCont (State.Strict.StateT s m)
instance (Monoid w, MonadCont m) => MonadCont (Writer.Lazy.WriterT w m)
instance (Monoid w, MonadCont m) => MonadCont (Writer.Strict.WriterT w m)
