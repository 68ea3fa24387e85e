{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.ByteString.Short where

import Data.Word (Word8)
import Skolem.Base (Eq, Monoid, Ord, Read, Semigroup, Show)
import Skolem.IsList (IsList (Item))
import Skolem.String (IsString)

data ShortByteString

instance Eq ShortByteString
instance IsList ShortByteString where
  type Item ShortByteString = Word8
instance IsString ShortByteString
instance Monoid ShortByteString
instance Ord ShortByteString
instance Read ShortByteString
instance Semigroup ShortByteString
instance Show ShortByteString
