{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.ST where

import Skolem.Base (Applicative, Functor, IO, Monad, MonadFail, Monoid, Semigroup, Show, Type)
import Skolem.MonadFix (MonadFix)

data RealWorld
data ST :: Type -> Type -> Type
type role ST nominal representational

fixST :: (a -> ST s a) -> ST s a
runST :: (forall s. ST s a) -> a
stToIO :: ST RealWorld a -> IO a

instance Applicative (ST s)
instance Functor (ST s)
instance Monad (ST s)
instance MonadFail (ST s)
instance MonadFix (ST s)
instance Monoid a => Monoid (ST s a)
instance Semigroup a => Semigroup (ST s a)
instance Show (ST s a)
