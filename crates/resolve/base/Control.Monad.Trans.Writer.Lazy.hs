{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Trans.Writer.Lazy (module Control.Monad.Trans.Writer.Lazy, Writer, WriterT (..)) where

import Control.Monad.Signatures (CallCC, Catch)
import Skolem.Base (Monad, Monoid)
import Skolem.Trans.Writer.Lazy (Writer, WriterT (..))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
execWriter :: Writer w a -> w
execWriterT :: Monad m => WriterT w m a -> m w
liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
runWriter :: Writer w a -> (a, w)
tell :: Monad m => w -> WriterT w m ()
writer :: Monad m => (a, w) -> WriterT w m a
