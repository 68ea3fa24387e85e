{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Random where

import Control.Monad.IO.Class (MonadIO)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Void (Void)
import Data.Word (Word16, Word32, Word64, Word8)
import Skolem.Base (Bool, Char, Double, Either, Eq, Float, Int, Integer, Maybe, Monad, Ordering, Read, Show, Type, Word)
import Skolem.ByteString.Short (ShortByteString)
import Skolem.CString (CChar)
import Skolem.Literals (Natural)

data SMGen
data StdGen

class Finite (a :: Type)
class Random a where
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  default randomR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
  random :: RandomGen g => g -> (a, g)
  default random :: (RandomGen g, Uniform a) => g -> (a, g)
  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randoms :: RandomGen g => g -> [a]
  {-# MINIMAL #-}
class RandomGen g where
  next :: g -> (Int, g)
  genWord8 :: g -> (Word8, g)
  genWord16 :: g -> (Word16, g)
  genWord32 :: g -> (Word32, g)
  genWord64 :: g -> (Word64, g)
  genWord32R :: Word32 -> g -> (Word32, g)
  genWord64R :: Word64 -> g -> (Word64, g)
  genShortByteString :: Int -> g -> (ShortByteString, g)
  genRange :: g -> (Int, Int)
  split :: g -> (g, g)
  {-# MINIMAL split, (genWord32 | genWord64 | (next, genRange)) #-}
class Monad m => StatefulGen g m where
  uniformWord32R :: Word32 -> g -> m Word32
  uniformWord64R :: Word64 -> g -> m Word64
  uniformWord8 :: g -> m Word8
  uniformWord16 :: g -> m Word16
  uniformWord32 :: g -> m Word32
  uniformWord64 :: g -> m Word64
  uniformShortByteString :: Int -> g -> m ShortByteString
  default uniformShortByteString :: MonadIO m => Int -> g -> m ShortByteString
  {-# MINIMAL (uniformWord32 | uniformWord64) #-}
class Uniform a where
  uniformM :: StatefulGen g m => g -> m a
  {-# MINIMAL #-}
class UniformRange a where
  uniformRM :: StatefulGen g m => (a, a) -> g -> m a

instance Eq StdGen
instance Finite ()
instance Finite Bool
instance Finite Char
instance (Finite a, Finite b) => Finite (Either a b)
instance Finite Int
instance Finite Int16
instance Finite Int32
instance Finite Int64
instance Finite Int8
instance Finite a => Finite (Maybe a)
instance Finite Ordering
instance Finite Void
instance Finite Word
instance Finite Word16
instance Finite Word32
instance Finite Word64
instance Finite Word8
instance (Finite a, Finite b) => Finite (a, b)
instance (Finite a, Finite b, Finite c) => Finite (a, b, c)
instance (Finite a, Finite b, Finite c, Finite d) => Finite (a, b, c, d)
instance (Finite a, Finite b, Finite c, Finite d, Finite e) => Finite (a, b, c, d, e)
instance (Finite a, Finite b, Finite c, Finite d, Finite e, Finite f) => Finite (a, b, c, d, e, f)
instance Random Bool
instance Random CChar
instance Random Char
instance Random Double
instance Random Float
instance Random Int
instance Random Int16
instance Random Int32
instance Random Int64
instance Random Int8
instance Random Integer
instance Random Word
instance Random Word16
instance Random Word32
instance Random Word64
instance Random Word8
instance (Random a, Random b) => Random (a, b)
instance (Random a, Random b, Random c) => Random (a, b, c)
instance (Random a, Random b, Random c, Random d) => Random (a, b, c, d)
instance (Random a, Random b, Random c, Random d, Random e) => Random (a, b, c, d, e)
instance (Random a, Random b, Random c, Random d, Random e, Random f) => Random (a, b, c, d, e, f)
instance (Random a, Random b, Random c, Random d, Random e, Random f, Random g) => Random (a, b, c, d, e, f, g)
instance RandomGen StdGen
instance Show StdGen
instance Uniform ()
instance Uniform Bool
instance Uniform CChar
instance Uniform Char
instance Uniform Int
instance Uniform Int16
instance Uniform Int32
instance Uniform Int64
instance Uniform Int8
instance Uniform Word
instance Uniform Word16
instance Uniform Word32
instance Uniform Word64
instance Uniform Word8
instance (Uniform a, Uniform b) => Uniform (a, b)
instance (Uniform a, Uniform b, Uniform c) => Uniform (a, b, c)
instance (Uniform a, Uniform b, Uniform c, Uniform d) => Uniform (a, b, c, d)
instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e) => Uniform (a, b, c, d, e)
instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e, Uniform f) => Uniform (a, b, c, d, e, f)
instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e, Uniform f, Uniform g) => Uniform (a, b, c, d, e, f, g)
instance UniformRange ()
instance UniformRange Bool
instance UniformRange CChar
instance UniformRange Char
instance UniformRange Double
instance UniformRange Float
instance UniformRange Int
instance UniformRange Int16
instance UniformRange Int32
instance UniformRange Int64
instance UniformRange Int8
instance UniformRange Integer
instance UniformRange Natural
instance UniformRange Word
instance UniformRange Word16
instance UniformRange Word32
instance UniformRange Word64
instance UniformRange Word8
instance RandomGen SMGen
instance Read SMGen
instance Show SMGen
