{-# LANGUAGE NoImplicitPrelude #-}
module Foreign.Marshal.Utils where

import Data.Word (Word8)
import Foreign.Storable (Storable)
import Skolem.Base (Bool, Eq, IO, Int, Maybe, Num)
import Skolem.Ptr (Ptr)

copyBytes :: Ptr a -> Ptr a -> Int -> IO ()
fillBytes :: Ptr a -> Word8 -> Int -> IO ()
fromBool :: Num a => Bool -> a
maybeNew :: (a -> IO (Ptr b)) -> Maybe a -> IO (Ptr b)
maybePeek :: (Ptr a -> IO b) -> Ptr a -> IO (Maybe b)
maybeWith :: (a -> (Ptr b -> IO c) -> IO c) -> Maybe a -> (Ptr b -> IO c) -> IO c
moveBytes :: Ptr a -> Ptr a -> Int -> IO ()
new :: Storable a => a -> IO (Ptr a)
toBool :: (Eq a, Num a) => a -> Bool
with :: Storable a => a -> (Ptr a -> IO b) -> IO b
withMany :: (a -> (b -> res) -> res) -> [a] -> ([b] -> res) -> res
