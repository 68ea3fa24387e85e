{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Trans.List where

import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Signatures (CallCC, Catch)
import Control.Monad.Trans.Class (MonadTrans)
import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Eq, Foldable, Functor, Monad, MonadFail, Ord, Read, Show, Traversable)
import Skolem.Lifted (Eq1, Ord1, Read1, Show1)
import Skolem.MonadFix (MonadFix)

newtype ListT m a = ListT {runListT :: m [a]}

liftCallCC :: CallCC m [a] [b] -> CallCC (ListT m) a b
liftCatch :: Catch e m [a] -> Catch e (ListT m) a
mapListT :: (m [a] -> n [b]) -> ListT m a -> ListT n b

instance Applicative m => Alternative (ListT m)
instance Applicative m => Applicative (ListT m)
instance (Eq1 m, Eq a) => Eq (ListT m a)
instance Eq1 m => Eq1 (ListT m)
instance Foldable f => Foldable (ListT f)
instance Functor m => Functor (ListT m)
instance Monad m => Monad (ListT m)
instance Monad m => MonadFail (ListT m)
instance MonadFix m => MonadFix (ListT m)
instance MonadIO m => MonadIO (ListT m)
instance Monad m => MonadPlus (ListT m)
instance MonadTrans ListT
instance (Ord1 m, Ord a) => Ord (ListT m a)
instance Ord1 m => Ord1 (ListT m)
instance (Read1 m, Read a) => Read (ListT m a)
instance Read1 m => Read1 (ListT m)
instance (Show1 m, Show a) => Show (ListT m a)
instance Show1 m => Show1 (ListT m)
instance Traversable f => Traversable (ListT f)
