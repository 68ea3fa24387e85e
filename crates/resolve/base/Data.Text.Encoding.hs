{-# LANGUAGE NoImplicitPrelude #-}
module Data.Text.Encoding (module Data.Text.Encoding, Decoding (..)) where

import Data.Text.Encoding.Error (OnDecodeError, UnicodeException)
import Data.Word (Word8)
import Skolem.Base (Either)
import Skolem.ByteString (ByteString)
import Skolem.ByteString.Builder (Builder)
import Skolem.Text (Text)
import Skolem.Text.Encoding (BoundedPrim, Decoding (..))

decodeASCII, decodeLatin1, decodeUtf16BE, decodeUtf16LE, decodeUtf32BE, decodeUtf32LE, decodeUtf8 :: ByteString -> Text
decodeUtf16BEWith, decodeUtf16LEWith, decodeUtf32BEWith, decodeUtf32LEWith, decodeUtf8With :: OnDecodeError ->
    ByteString -> Text
decodeUtf8' :: ByteString -> Either UnicodeException Text
encodeUtf16BE, encodeUtf16LE, encodeUtf32BE, encodeUtf32LE, encodeUtf8 :: Text -> ByteString
encodeUtf8Builder :: Text -> Builder
encodeUtf8BuilderEscaped :: BoundedPrim Word8 -> Text -> Builder
streamDecodeUtf8 :: ByteString -> Decoding
streamDecodeUtf8With :: OnDecodeError -> ByteString -> Decoding
