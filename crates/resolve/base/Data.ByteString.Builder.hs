{-# LANGUAGE NoImplicitPrelude #-}
module Data.ByteString.Builder (module Data.ByteString.Builder, Builder) where

import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import Skolem.Base (Char, Double, Float, IO, Int, Integer, String, Word)
import qualified Skolem.ByteString as ByteString (ByteString)
import Skolem.ByteString.Builder (Builder)
import qualified Skolem.ByteString.Lazy as ByteString.Lazy (ByteString)
import Skolem.ByteString.Short (ShortByteString)
import Skolem.IO (Handle)

byteString, byteStringHex :: ByteString.ByteString -> Builder
char7, char8, charUtf8 :: Char -> Builder
doubleBE, doubleDec, doubleHexFixed, doubleLE :: Double -> Builder
floatBE, floatDec, floatHexFixed, floatLE :: Float -> Builder
hPutBuilder :: Handle -> Builder -> IO ()
int16BE, int16Dec, int16HexFixed, int16LE :: Int16 -> Builder
int32BE, int32Dec, int32HexFixed, int32LE :: Int32 -> Builder
int64BE, int64Dec, int64HexFixed, int64LE :: Int64 -> Builder
int8, int8Dec, int8HexFixed :: Int8 -> Builder
intDec :: Int -> Builder
integerDec :: Integer -> Builder
lazyByteString, lazyByteStringHex :: ByteString.Lazy.ByteString -> Builder
shortByteString :: ShortByteString -> Builder
string7, string8, stringUtf8 :: String -> Builder
toLazyByteString :: Builder -> ByteString.Lazy.ByteString
word16BE, word16Dec, word16Hex, word16HexFixed, word16LE :: Word16 -> Builder
word32BE, word32Dec, word32Hex, word32HexFixed, word32LE :: Word32 -> Builder
word64BE, word64Dec, word64Hex, word64HexFixed, word64LE :: Word64 -> Builder
word8, word8Dec, word8Hex, word8HexFixed :: Word8 -> Builder
wordDec, wordHex :: Word -> Builder
