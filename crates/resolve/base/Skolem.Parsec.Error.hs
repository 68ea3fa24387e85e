{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Parsec.Error where

import Skolem.Base (Enum, Eq, Ord, Show, String)

data Message = SysUnExpect !String | UnExpect !String | Expect !String | Message !String
data ParseError

instance Enum Message
instance Eq Message
instance Eq ParseError
instance Ord Message
instance Show ParseError
