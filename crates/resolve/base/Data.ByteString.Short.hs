{-# LANGUAGE NoImplicitPrelude #-}
module Data.ByteString.Short (module Data.ByteString.Short, ShortByteString) where

import Data.Word (Word8)
import Skolem.Base (Bool, IO, Int)
import Skolem.ByteString (ByteString)
import Skolem.ByteString.Short (ShortByteString)
import Skolem.CString (CString, CStringLen)

empty :: ShortByteString
fromShort :: ShortByteString -> ByteString
index :: ShortByteString -> Int -> Word8
length :: ShortByteString -> Int
null :: ShortByteString -> Bool
pack :: [Word8] -> ShortByteString
packCString :: CString -> IO ShortByteString
packCStringLen :: CStringLen -> IO ShortByteString
toShort :: ByteString -> ShortByteString
unpack :: ShortByteString -> [Word8]
useAsCString :: ShortByteString -> (CString -> IO a) -> IO a
useAsCStringLen :: ShortByteString -> (CStringLen -> IO a) -> IO a
