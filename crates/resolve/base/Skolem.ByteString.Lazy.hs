{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.ByteString.Lazy where

import Data.Word (Word8)
import Skolem.Base (Eq, Monoid, Ord, Read, Semigroup, Show)
import Skolem.IsList (IsList (Item))
import Skolem.String (IsString)

data ByteString

instance Eq ByteString
instance IsList ByteString where
  type Item ByteString = Word8
instance IsString ByteString
instance Monoid ByteString
instance Ord ByteString
instance Read ByteString
instance Semigroup ByteString
instance Show ByteString
