{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Trans.State.Lazy (module Control.Monad.Trans.State.Lazy, State, StateT (..)) where

import Control.Monad.Signatures (CallCC, Catch, Listen, Pass)
import Skolem.Base (Monad)
import Skolem.Trans.State.Lazy (State, StateT (..))

evalState :: State s a -> s -> a
evalStateT :: Monad m => StateT s m a -> s -> m a
execState :: State s a -> s -> s
execStateT :: Monad m => StateT s m a -> s -> m s
get :: Monad m => StateT s m s
gets :: Monad m => (s -> a) -> StateT s m a
liftCallCC, liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCatch :: Catch e m (a, s) -> Catch e (StateT s m) a
liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a
mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
modify, modify' :: Monad m => (s -> s) -> StateT s m ()
put :: Monad m => s -> StateT s m ()
runState :: State s a -> s -> (a, s)
state :: Monad m => (s -> (a, s)) -> StateT s m a
withState :: (s -> s) -> State s a -> State s a
withStateT :: (s -> s) -> StateT s m a -> StateT s m a
