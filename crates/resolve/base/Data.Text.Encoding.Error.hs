{-# LANGUAGE NoImplicitPrelude #-}
module Data.Text.Encoding.Error where

import Data.Word (Word8)
import Skolem.Base (Char, Eq, Maybe, Show, String)
import Skolem.Exception (Exception)

data UnicodeException = DecodeError String (Maybe Word8) | EncodeError String (Maybe Char)
type OnDecodeError = OnError Word8 Char
type OnEncodeError = OnError Char Word8
type OnError a b = String -> Maybe a -> Maybe b

ignore :: OnError a b
lenientDecode, strictDecode :: OnDecodeError
replace :: b -> OnError a b
strictEncode :: OnEncodeError

instance Eq UnicodeException
instance Exception UnicodeException
instance Show UnicodeException
