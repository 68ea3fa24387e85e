{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Control.Monad.Error.Class (module Control.Monad.Error.Class, Error (..)) where

import Control.Monad.Trans.Error (Error (..), ErrorT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.List (ListT)
import Control.Monad.Trans.Maybe (MaybeT)
import Skolem.Base (Either, IO, IOException, Maybe, Monad, Monoid)
import Skolem.Trans.Except (ExceptT)
import qualified Skolem.Trans.RWS.Lazy as RWS.Lazy (RWST)
import qualified Skolem.Trans.RWS.Strict as RWS.Strict (RWST)
import Skolem.Trans.Reader (ReaderT)
import qualified Skolem.Trans.State.Lazy as State.Lazy (StateT)
import qualified Skolem.Trans.State.Strict as State.Strict (StateT)
import qualified Skolem.Trans.Writer.Lazy as Writer.Lazy (WriterT)
import qualified Skolem.Trans.Writer.Strict as Writer.Strict (WriterT)

-- newer: handleError mapError modifyError tryError withError

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a

handleError :: MonadError e m => (e -> m a) -> m a -> m a
mapError :: (MonadError e m, MonadError e' n) => (m (Either e a) -> n (Either e' b)) -> m a -> n b
modifyError :: MonadError e' m => (e -> e') -> ExceptT e m a -> m a
tryError :: MonadError e m => m a -> m (Either e a)
withError :: MonadError e m => (e -> e) -> m a -> m a

instance MonadError () Maybe
instance MonadError IOException IO
instance MonadError e (Either e)
instance (Monad m, Error e) => MonadError e (ErrorT e m)
instance Monad m => MonadError e (ExceptT e m)
instance MonadError e m => MonadError e (IdentityT m)
instance MonadError e m => MonadError e (ListT m)
instance MonadError e m => MonadError e (MaybeT m)
instance (Monoid w, MonadError e m) => MonadError e (RWS.Lazy.RWST r w s m)
instance (Monoid w, MonadError e m) => MonadError e (RWS.Strict.RWST r w s m)
instance MonadError e m => MonadError e (ReaderT r m)
instance MonadError e m => MonadError e (State.Lazy.StateT s m)
instance MonadError e m => MonadError e (State.Strict.StateT s m)
instance (Monoid w, MonadError e m) => MonadError e (Writer.Lazy.WriterT w m)
instance (Monoid w, MonadError e m) => MonadError e (Writer.Strict.WriterT w m)
