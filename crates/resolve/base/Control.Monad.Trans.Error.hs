{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Trans.Error where

import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Signatures (CallCC, Listen, Pass)
import Control.Monad.Trans.Class (MonadTrans)
import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Char, Either, Eq, Foldable, Functor, IOException, Monad, MonadFail, Ord, Read, Show,
  String, Traversable)
import Skolem.Lifted (Eq1, Ord1, Read1, Show1)
import Skolem.MonadFix (MonadFix)

newtype ErrorT e m a = ErrorT {runErrorT :: m (Either e a)}

class Error a where
  noMsg :: a
  strMsg :: String -> a
  {-# MINIMAL #-}
class ErrorList a where
  listMsg :: String -> [a]

catchError :: Monad m => ErrorT e m a -> (e -> ErrorT e m a) -> ErrorT e m a
liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ErrorT e m) a b
liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ErrorT e m) a
liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ErrorT e m) a
mapErrorT :: (m (Either e a) -> n (Either e' b)) -> ErrorT e m a -> ErrorT e' n b
throwError :: Monad m => e -> ErrorT e m a

instance Error e => Alternative (Either e)
instance (Functor m, Monad m, Error e) => Alternative (ErrorT e m)
instance (Functor m, Monad m) => Applicative (ErrorT e m)
instance (Eq e, Eq1 m, Eq a) => Eq (ErrorT e m a)
instance (Eq e, Eq1 m) => Eq1 (ErrorT e m)
instance Error IOException
instance ErrorList a => Error [a]
instance ErrorList Char
instance Foldable f => Foldable (ErrorT e f)
instance Functor m => Functor (ErrorT e m)
instance (Monad m, Error e) => Monad (ErrorT e m)
instance (Monad m, Error e) => MonadFail (ErrorT e m)
instance (MonadFix m, Error e) => MonadFix (ErrorT e m)
instance (Error e, MonadIO m) => MonadIO (ErrorT e m)
instance Error e => MonadPlus (Either e)
instance (Monad m, Error e) => MonadPlus (ErrorT e m)
instance MonadTrans (ErrorT e)
instance (Ord e, Ord1 m, Ord a) => Ord (ErrorT e m a)
instance (Ord e, Ord1 m) => Ord1 (ErrorT e m)
instance (Read e, Read1 m, Read a) => Read (ErrorT e m a)
instance (Read e, Read1 m) => Read1 (ErrorT e m)
instance (Show e, Show1 m, Show a) => Show (ErrorT e m a)
instance (Show e, Show1 m) => Show1 (ErrorT e m)
instance Traversable f => Traversable (ErrorT e f)
