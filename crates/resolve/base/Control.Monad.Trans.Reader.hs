{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Trans.Reader (module Control.Monad.Trans.Reader, Reader, ReaderT (..)) where

import Control.Monad.Signatures (CallCC, Catch)
import Skolem.Base (Monad, Type)
import Skolem.Trans.Reader (Reader, ReaderT (..))

ask :: Monad m => ReaderT r m r
asks, reader :: Monad m => (r -> a) -> ReaderT r m a
liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCatch :: forall e m (a :: Type) r. Catch e m a -> Catch e (ReaderT r m) a
local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
runReader :: Reader r a -> r -> a
withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
