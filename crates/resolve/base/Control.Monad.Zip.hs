{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Zip where

import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.List (ListT)
import Control.Monad.Trans.Maybe (MaybeT)
import Data.Complex (Complex)
import Data.Functor.Identity (Identity)
import qualified Data.Functor.Product as Functor.Product (Product)
import Data.Monoid (Alt, Dual, First, Last, Sum)
import qualified Data.Monoid as Monoid (Product)
import Data.Ord (Down)
import Data.Proxy (Proxy)
import Skolem.Base (Maybe, Monad, Monoid, NonEmpty)
import Skolem.Sequence (Seq)
import Skolem.Solo (Solo)
import Skolem.Trans.Except (ExceptT)
import Skolem.Trans.Reader (ReaderT)
import qualified Skolem.Trans.Writer.Lazy as Writer.Lazy (WriterT)
import qualified Skolem.Trans.Writer.Strict as Writer.Strict (WriterT)
import Skolem.Tree (Tree)

class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  {-# MINIMAL mzip | mzipWith #-}

instance MonadZip f => MonadZip (Alt f)
instance MonadZip Complex
instance MonadZip Down
instance MonadZip Dual
instance MonadZip m => MonadZip (ExceptT e m)
instance MonadZip First
instance MonadZip Identity
instance MonadZip m => MonadZip (IdentityT m)
instance MonadZip Last
instance MonadZip m => MonadZip (ListT m)
instance MonadZip Maybe
instance MonadZip m => MonadZip (MaybeT m)
instance MonadZip NonEmpty
instance MonadZip Monoid.Product
instance (MonadZip f, MonadZip g) => MonadZip (Functor.Product.Product f g)
instance MonadZip Proxy
instance MonadZip m => MonadZip (ReaderT r m)
instance MonadZip Seq
instance MonadZip Solo
instance MonadZip Sum
instance MonadZip Tree
instance (Monoid w, MonadZip m) => MonadZip (Writer.Lazy.WriterT w m)
instance (Monoid w, MonadZip m) => MonadZip (Writer.Strict.WriterT w m)
instance MonadZip []
