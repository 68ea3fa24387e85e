{-# LANGUAGE NoImplicitPrelude #-}
module Foreign.Storable where

import Data.Complex (Complex)
import Data.Functor.Const (Const)
import Data.Functor.Identity (Identity)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Ord (Down)
import Data.Word (Word16, Word32, Word64, Word8)
import Foreign.C.Types (CBool, CClock, CDouble, CFloat, CInt, CIntMax, CIntPtr, CLLong, CLong, CPtrdiff, CSChar,
  CSUSeconds, CShort, CSigAtomic, CSize, CTime, CUChar, CUInt, CUIntMax, CUIntPtr, CULLong, CULong, CUSeconds, CUShort,
  CWchar)
import Skolem.Base (Bool, Char, Double, Float, IO, Int, Integral, Ratio, Word)
import Skolem.CString (CChar)
import Skolem.Concurrent (Fd)
import Skolem.Foreign.Ptr (IntPtr, WordPtr)
import Skolem.Ptr (FunPtr, Ptr)
import Skolem.Typeable.Types (Fingerprint)

class Storable a where
  sizeOf, alignment :: a -> Int
  peekElemOff :: Ptr a -> Int -> IO a
  pokeElemOff :: Ptr a -> Int -> a -> IO ()
  peekByteOff :: Ptr b -> Int -> IO a
  pokeByteOff :: Ptr b -> Int -> a -> IO ()
  peek :: Ptr a -> IO a
  poke :: Ptr a -> a -> IO ()
  {-# MINIMAL sizeOf, alignment, (peek | peekElemOff | peekByteOff), (poke | pokeElemOff | pokeByteOff) #-}

instance Storable ()
instance Storable Bool
instance Storable CBool
instance Storable CChar
instance Storable CClock
instance Storable CDouble
instance Storable CFloat
instance Storable CInt
instance Storable CIntMax
instance Storable CIntPtr
instance Storable CLLong
instance Storable CLong
instance Storable CPtrdiff
instance Storable CSChar
instance Storable CSUSeconds
instance Storable CShort
instance Storable CSigAtomic
instance Storable CSize
instance Storable CTime
instance Storable CUChar
instance Storable CUInt
instance Storable CUIntMax
instance Storable CUIntPtr
instance Storable CULLong
instance Storable CULong
instance Storable CUSeconds
instance Storable CUShort
instance Storable CWchar
instance Storable Char
instance Storable a => Storable (Complex a)
instance Storable a => Storable (Const a b)
instance Storable Double
instance Storable a => Storable (Down a)
instance Storable Fd
instance Storable Fingerprint
instance Storable Float
instance Storable (FunPtr a)
instance Storable a => Storable (Identity a)
instance Storable Int
instance Storable Int16
instance Storable Int32
instance Storable Int64
instance Storable Int8
instance Storable IntPtr
instance Storable (Ptr a)
instance (Storable a, Integral a) => Storable (Ratio a)
instance Storable Word
instance Storable Word16
instance Storable Word32
instance Storable Word64
instance Storable Word8
instance Storable WordPtr
