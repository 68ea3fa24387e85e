{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.Fix (module Control.Monad.Fix, fix) where

import Control.Monad.ST (ST)
import Data.Complex (Complex)
import Data.Function (fix)
import Data.Functor.Identity (Identity)
import Data.Monoid (Alt, Ap, Dual, Product, Sum)
import qualified Data.Monoid as Monoid
import Data.Ord (Down)
import Data.Semigroup (Max, Min, Option)
import qualified Data.Semigroup as Semigroup
import Skolem.Base (Either, IO, Maybe, Monad, NonEmpty)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix ((->) r)
instance MonadFix f => MonadFix (Alt f)
instance MonadFix f => MonadFix (Ap f)
instance MonadFix Complex
instance MonadFix Down
instance MonadFix Dual
instance MonadFix (Either e)
instance MonadFix IO
instance MonadFix Identity
instance MonadFix Max
instance MonadFix Maybe
instance MonadFix Min
instance MonadFix Monoid.First
instance MonadFix Monoid.Last
instance MonadFix NonEmpty
instance MonadFix Option
instance MonadFix Product
instance MonadFix (ST s)
instance MonadFix Semigroup.First
instance MonadFix Semigroup.Last
instance MonadFix Sum
instance MonadFix []
