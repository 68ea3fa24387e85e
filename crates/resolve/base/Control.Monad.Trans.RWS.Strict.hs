{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Trans.RWS.Strict (module Control.Monad.Trans.RWS.Strict, RWS, RWST (..)) where

import Control.Monad.Signatures (CallCC, Catch)
import Skolem.Base (Monad, Monoid)
import Skolem.Trans.RWS.Strict (RWS, RWST (..))

ask :: (Monoid w, Monad m) => RWST r w s m r
asks, reader :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
censor :: Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
get :: (Monoid w, Monad m) => RWST r w s m s
gets :: (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
liftCallCC, liftCallCC' :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
listen :: Monad m => RWST r w s m a -> RWST r w s m (a, w)
listens :: Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
mapRWS :: ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWST :: (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
modify :: (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
pass :: Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
put :: (Monoid w, Monad m) => s -> RWST r w s m ()
runRWS :: RWS r w s a -> r -> s -> (a, s, w)
rws :: (r -> s -> (a, s, w)) -> RWS r w s a
state :: (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
tell :: Monad m => w -> RWST r w s m ()
withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
writer :: Monad m => (a, w) -> RWST r w s m a
