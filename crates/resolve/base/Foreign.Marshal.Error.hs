{-# LANGUAGE NoImplicitPrelude #-}
module Foreign.Marshal.Error where

import Skolem.Base (Bool, IO, Num, Ord, String)
import Skolem.Ptr (Ptr)

throwIf :: (a -> Bool) -> (a -> String) -> IO a -> IO a
throwIfNeg :: (Ord a, Num a) => (a -> String) -> IO a -> IO a
throwIfNeg_ :: (Ord a, Num a) => (a -> String) -> IO a -> IO ()
throwIfNull :: String -> IO (Ptr a) -> IO (Ptr a)
throwIf_ :: (a -> Bool) -> (a -> String) -> IO a -> IO ()
void :: IO a -> IO ()
