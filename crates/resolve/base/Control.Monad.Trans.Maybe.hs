{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Trans.Maybe where

import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Signatures (CallCC, Catch, Listen, Pass)
import Control.Monad.Trans.Class (MonadTrans)
import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Eq, Foldable, Functor, Maybe, Monad, MonadFail, Ord, Read, Show, Traversable)
import Skolem.Lifted (Eq1, Ord1, Read1, Show1)
import Skolem.MonadFix (MonadFix)
import Skolem.Trans.Except (ExceptT)

-- newer: hoistMaybe

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a

hoistMaybe :: Applicative m => Maybe b -> MaybeT m b

instance (Functor m, Monad m) => Alternative (MaybeT m)
instance (Functor m, Monad m) => Applicative (MaybeT m)
instance (Eq1 m, Eq a) => Eq (MaybeT m a)
instance Eq1 m => Eq1 (MaybeT m)
instance Foldable f => Foldable (MaybeT f)
instance Functor m => Functor (MaybeT m)
instance Monad m => Monad (MaybeT m)
instance Monad m => MonadFail (MaybeT m)
instance MonadFix m => MonadFix (MaybeT m)
instance MonadIO m => MonadIO (MaybeT m)
instance Monad m => MonadPlus (MaybeT m)
instance MonadTrans MaybeT
instance (Ord1 m, Ord a) => Ord (MaybeT m a)
instance Ord1 m => Ord1 (MaybeT m)
instance (Read1 m, Read a) => Read (MaybeT m a)
instance Read1 m => Read1 (MaybeT m)
instance (Show1 m, Show a) => Show (MaybeT m a)
instance Show1 m => Show1 (MaybeT m)
instance Traversable f => Traversable (MaybeT f)
