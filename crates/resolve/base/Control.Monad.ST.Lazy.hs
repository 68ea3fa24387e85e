{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.ST.Lazy (module Control.Monad.ST.Lazy, RealWorld) where

import Control.Monad.ST (RealWorld)
import qualified Control.Monad.ST as ST (ST)
import Skolem.Base (Applicative, Functor, IO, Monad, MonadFail, Type)
import Skolem.MonadFix (MonadFix)

data ST :: Type -> Type -> Type
type role ST nominal representational

fixST :: (a -> ST s a) -> ST s a
lazyToStrictST :: ST s a -> ST.ST s a
runST :: (forall s. ST s a) -> a
stToIO :: ST RealWorld a -> IO a
strictToLazyST :: ST.ST s a -> ST s a

instance Applicative (ST s)
instance Functor (ST s)
instance Monad (ST s)
instance MonadFail (ST s)
instance MonadFix (ST s)
