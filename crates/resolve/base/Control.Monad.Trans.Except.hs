{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Trans.Except (module Control.Monad.Trans.Except, Except, ExceptT (..)) where

import Control.Monad.Signatures (CallCC, Listen, Pass)
import Skolem.Base (Either, Functor, Monad)
import Skolem.Trans.Except (Except, ExceptT (..))

-- newer: finallyE handleE tryE

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
except :: Monad m => Either e a -> ExceptT e m a
liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
runExcept :: Except e a -> Either e a
runExceptT :: ExceptT e m a -> m (Either e a)
throwE :: Monad m => e -> ExceptT e m a
withExcept :: (e -> e') -> Except e a -> Except e' a
withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a

finallyE :: Monad m => ExceptT e m a -> ExceptT e m () -> ExceptT e m a
handleE :: Monad m => (e -> ExceptT e' m a) -> ExceptT e m a -> ExceptT e' m a
tryE :: Monad m => ExceptT e m a -> ExceptT e m (Either e a)
