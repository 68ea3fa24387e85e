{-# LANGUAGE NoImplicitPrelude #-}
module System.Random (module System.Random, Finite, Random (..), RandomGen (..), StdGen, Uniform, UniformRange) where

import Control.Monad.IO.Class (MonadIO)
import Skolem.Base (Int)
import Skolem.ByteString (ByteString)
import Skolem.Random (Finite, Random (..), RandomGen (..), StdGen, Uniform, UniformRange)

genByteString :: RandomGen g => Int -> g -> (ByteString, g)
getStdGen, initStdGen, newStdGen :: MonadIO m => m StdGen
getStdRandom :: MonadIO m => (StdGen -> (a, StdGen)) -> m a
mkStdGen :: Int -> StdGen
randomIO :: (Random a, MonadIO m) => m a
randomRIO :: (Random a, MonadIO m) => (a, a) -> m a
setStdGen :: MonadIO m => StdGen -> m ()
uniform :: (RandomGen g, Uniform a) => g -> (a, g)
uniformR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
