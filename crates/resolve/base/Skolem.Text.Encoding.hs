{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Text.Encoding where

import Skolem.Base (Show, Type)
import Skolem.ByteString (ByteString)
import Skolem.Text (Text)

data BoundedPrim :: Type -> Type
data Decoding = Some Text ByteString (ByteString -> Decoding)

instance Show Decoding
