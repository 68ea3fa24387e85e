{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Trans.Identity where

import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Signatures (CallCC, Catch)
import Control.Monad.Trans.Class (MonadTrans)
import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Eq, Foldable, Functor, Monad, MonadFail, Ord, Read, Show, Traversable, Type)
import Skolem.Lifted (Eq1, Ord1, Read1, Show1)
import Skolem.MonadFix (MonadFix)

newtype IdentityT f a = IdentityT {runIdentityT :: f a}

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCatch :: forall {k} e (m :: k -> Type) (a :: k). Catch e m a -> Catch e (IdentityT m) a
mapIdentityT :: forall {k1} {k2} (m :: k1 -> Type) (a :: k1) (n :: k2 -> Type) (b :: k2). (m a -> n b) -> IdentityT m a ->
    IdentityT n b

instance Alternative m => Alternative (IdentityT m)
instance Applicative m => Applicative (IdentityT m)
instance (Eq1 f, Eq a) => Eq (IdentityT f a)
instance Eq1 f => Eq1 (IdentityT f)
instance Foldable f => Foldable (IdentityT f)
instance Functor m => Functor (IdentityT m)
instance Monad m => Monad (IdentityT m)
instance MonadFail m => MonadFail (IdentityT m)
instance MonadFix m => MonadFix (IdentityT m)
instance MonadIO m => MonadIO (IdentityT m)
instance MonadPlus m => MonadPlus (IdentityT m)
instance MonadTrans IdentityT
instance (Ord1 f, Ord a) => Ord (IdentityT f a)
instance Ord1 f => Ord1 (IdentityT f)
instance (Read1 f, Read a) => Read (IdentityT f a)
instance Read1 f => Read1 (IdentityT f)
instance (Show1 f, Show a) => Show (IdentityT f a)
instance Show1 f => Show1 (IdentityT f)
instance Traversable f => Traversable (IdentityT f)
