{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.Random.Stateful where

import Control.DeepSeq (NFData)
import Control.Monad.IO.Class (MonadIO)
import Control.Monad.ST (ST)
import Control.Monad.STM (STM)
import Control.Monad.State.Class (MonadState)
import Data.IORef (IORef)
import Data.STRef (STRef)
import Foreign.Storable (Storable)
import Skolem.Base (Eq, Ord, Show, Type)
import Skolem.Concurrent.STM.TVar (TVar)
import Skolem.Generics ((:*:), (:+:), K1, M1, U1, V1)
import Skolem.Random (Finite, RandomGen, StatefulGen)

newtype AtomicGen g = AtomicGen {unAtomicGen :: g}
newtype AtomicGenM g = AtomicGenM {unAtomicGenM :: IORef g}
newtype IOGen g = IOGen {unIOGen :: g}
newtype IOGenM g = IOGenM {unIOGenM :: IORef g}
newtype STGen g = STGen {unSTGen :: g}
newtype STGenM g s = STGenM {unSTGenM :: STRef s g}
newtype StateGen g = StateGen {unStateGen :: g}
data StateGenM (g :: Type) = StateGenM
newtype TGen g = TGen {unTGen :: g}
newtype TGenM g = TGenM {unTGenM :: TVar g}

class StatefulGen (MutableGen f m) m => FrozenGen f m where
  type MutableGen f m = (g :: Type) | g -> f
  freezeGen :: MutableGen f m -> m f
  thawGen :: f -> m (MutableGen f m)
class GFinite (f :: Type -> Type)
class (RandomGen r, StatefulGen g m) => RandomGenM g r m | g -> r where
  applyRandomGenM :: (r -> (a, r)) -> g -> m a

instance Eq g => Eq (AtomicGen g)
instance Eq g => Eq (IOGen g)
instance Eq g => Eq (STGen g)
instance Eq g => Eq (StateGen g)
instance Eq g => Eq (TGen g)
instance (RandomGen g, MonadIO m) => FrozenGen (AtomicGen g) m where
  type MutableGen (AtomicGen g) m = AtomicGenM g
instance (RandomGen g, MonadIO m) => FrozenGen (IOGen g) m where
  type MutableGen (IOGen g) m = IOGenM g
instance RandomGen g => FrozenGen (STGen g) (ST s) where
  type MutableGen (STGen g) (ST s) = STGenM g s
instance (RandomGen g, MonadState g m) => FrozenGen (StateGen g) m where
  type MutableGen (StateGen g) m = StateGenM g
instance RandomGen g => FrozenGen (TGen g) STM where
  type MutableGen (TGen g) STM = TGenM g
instance Finite a => GFinite (K1 _x a)
instance GFinite a => GFinite (M1 _x _y a)
instance GFinite U1
instance GFinite V1
instance (GFinite a, GFinite b) => GFinite (a :*: b)
instance (GFinite a, GFinite b) => GFinite (a :+: b)
instance NFData g => NFData (AtomicGen g)
instance NFData g => NFData (IOGen g)
instance NFData g => NFData (STGen g)
instance NFData g => NFData (StateGen g)
instance NFData g => NFData (TGen g)
instance Ord g => Ord (AtomicGen g)
instance Ord g => Ord (IOGen g)
instance Ord g => Ord (STGen g)
instance Ord g => Ord (StateGen g)
instance Ord g => Ord (TGen g)
instance RandomGen g => RandomGen (AtomicGen g)
instance RandomGen g => RandomGen (IOGen g)
instance RandomGen g => RandomGen (STGen g)
instance RandomGen g => RandomGen (StateGen g)
instance RandomGen g => RandomGen (TGen g)
instance (RandomGen r, MonadIO m) => RandomGenM (AtomicGenM r) r m
instance (RandomGen r, MonadIO m) => RandomGenM (IOGenM r) r m
instance RandomGen r => RandomGenM (STGenM r s) r (ST s)
instance (RandomGen r, MonadState r m) => RandomGenM (StateGenM r) r m
instance RandomGen r => RandomGenM (TGenM r) r STM
instance Show g => Show (AtomicGen g)
instance Show g => Show (IOGen g)
instance Show g => Show (STGen g)
instance Show g => Show (StateGen g)
instance Show g => Show (TGen g)
instance (RandomGen g, MonadIO m) => StatefulGen (AtomicGenM g) m
instance (RandomGen g, MonadIO m) => StatefulGen (IOGenM g) m
instance RandomGen g => StatefulGen (STGenM g s) (ST s)
instance (RandomGen g, MonadState g m) => StatefulGen (StateGenM g) m
instance RandomGen g => StatefulGen (TGenM g) STM
instance Storable g => Storable (AtomicGen g)
instance Storable g => Storable (IOGen g)
instance Storable g => Storable (STGen g)
instance Storable g => Storable (StateGen g)
instance Storable g => Storable (TGen g)
