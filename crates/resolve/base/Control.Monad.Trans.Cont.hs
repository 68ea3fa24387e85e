{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Trans.Cont (module Control.Monad.Trans.Cont, Cont, ContT (..)) where

import Skolem.Base (Monad, Type)
import Skolem.Trans.Cont (Cont, ContT (..))

callCC :: forall {k} a (r :: k) (m :: k -> Type) b. ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
cont :: ((a -> r) -> r) -> Cont r a
evalCont :: Cont r r -> r
evalContT :: Monad m => ContT r m r -> m r
liftLocal :: Monad m => m r' -> ((r' -> r') -> m r -> m r) -> (r' -> r') -> ContT r m a -> ContT r m a
mapCont :: (r -> r) -> Cont r a -> Cont r a
mapContT :: forall {k} (m :: k -> Type) (r :: k) a. (m r -> m r) -> ContT r m a -> ContT r m a
reset :: Cont r r -> Cont r' r
resetT :: forall m r (r' :: Type). Monad m => ContT r m r -> ContT r' m r
runCont :: Cont r a -> (a -> r) -> r
shift :: ((a -> r) -> Cont r r) -> Cont r a
shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withContT :: forall {k} b (m :: k -> Type) (r :: k) a. ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
