{-# LANGUAGE NoImplicitPrelude #-}
module System.Random.Stateful
  ( module System.Random.Stateful, module System.Random, AtomicGen (..), AtomicGenM (..), FrozenGen (..), IOGen (..),
    IOGenM (..), RandomGenM (..), STGen (..), STGenM (..), StateGen (..), StateGenM (..), StatefulGen (..), TGen (..),
    TGenM (..), uniformM, uniformRM
  ) where

import Control.Monad.IO.Class (MonadIO)
import Control.Monad.ST (ST)
import Control.Monad.STM (STM)
import Data.Word (Word64)
import Skolem.Base (Bounded, Double, Enum, Float, Functor, Int)
import Skolem.ByteString (ByteString)
import Skolem.ByteString.Short (ShortByteString)
import Skolem.Generics (Generic (Rep))
import Skolem.Random (StatefulGen (..), uniformM, uniformRM)
import Skolem.Random.Stateful (AtomicGen (..), AtomicGenM (..), FrozenGen (..), GFinite, IOGen (..), IOGenM (..),
  RandomGenM (..), STGen (..), STGenM (..), StateGen (..), StateGenM (..), TGen (..), TGenM (..))
import Skolem.Trans.State.Strict (State, StateT)
import System.Random

applyAtomicGen :: MonadIO m => (g -> (a, g)) -> AtomicGenM g -> m a
applyIOGen :: MonadIO m => (g -> (a, g)) -> IOGenM g -> m a
applySTGen :: (g -> (a, g)) -> STGenM g s -> ST s a
applyTGen :: (g -> (a, g)) -> TGenM g -> STM a
genShortByteStringIO :: MonadIO m => Int -> m Word64 -> m ShortByteString
genShortByteStringST :: Int -> ST s Word64 -> ST s ShortByteString
globalStdGen :: AtomicGenM StdGen
newAtomicGenM :: MonadIO m => g -> m (AtomicGenM g)
newIOGenM :: MonadIO m => g -> m (IOGenM g)
newSTGenM :: g -> ST s (STGenM g s)
newTGenM :: g -> STM (TGenM g)
newTGenMIO :: MonadIO m => g -> m (TGenM g)
randomM :: (RandomGenM g r m, Random a) => g -> m a
randomRM :: (RandomGenM g r m, Random a) => (a, a) -> g -> m a
runSTGen :: RandomGen g => g -> (forall s. STGenM g s -> ST s a) -> (a, g)
runSTGen_ :: RandomGen g => g -> (forall s. STGenM g s -> ST s a) -> a
runStateGen :: RandomGen g => g -> (StateGenM g -> State g a) -> (a, g)
runStateGenST :: RandomGen g => g -> (forall s. StateGenM g -> StateT g (ST s) a) -> (a, g)
runStateGenST_ :: RandomGen g => g -> (forall s. StateGenM g -> StateT g (ST s) a) -> a
runStateGenT :: RandomGen g => g -> (StateGenM g -> StateT g m a) -> m (a, g)
runStateGenT_ :: (RandomGen g, Functor f) => g -> (StateGenM g -> StateT g f a) -> f a
runStateGen_ :: RandomGen g => g -> (StateGenM g -> State g a) -> a
splitGenM :: RandomGenM g r m => g -> m r
uniformByteStringM :: StatefulGen g m => Int -> g -> m ByteString
uniformDouble01M, uniformDoublePositive01M :: StatefulGen g m => g -> m Double
uniformEnumM :: (Enum a, Bounded a, StatefulGen g m) => g -> m a
uniformEnumRM :: (Enum a, StatefulGen g m) => (a, a) -> g -> m a
uniformFloat01M, uniformFloatPositive01M :: StatefulGen g m => g -> m Float
uniformListM :: (StatefulGen g m, Uniform a) => Int -> g -> m [a]
uniformViaFiniteM :: (StatefulGen g m, Generic a, GFinite (Rep a)) => g -> m a
withMutableGen :: FrozenGen f m => f -> (MutableGen f m -> m a) -> m (a, f)
withMutableGen_ :: FrozenGen f m => f -> (MutableGen f m -> m a) -> m a
