{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.IO where

import Skolem.Base (Enum, Eq, Int, Maybe, Ord, Read, Show)

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
data Handle
data HandlePosn
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
data Newline = LF | CRLF
data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline}
data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
data TextEncoding

instance Enum IOMode
instance Enum SeekMode
instance Eq BufferMode
instance Eq Handle
instance Eq HandlePosn
instance Eq IOMode
instance Eq Newline
instance Eq NewlineMode
instance Eq SeekMode
instance Ord BufferMode
instance Ord IOMode
instance Ord Newline
instance Ord NewlineMode
instance Ord SeekMode
instance Read BufferMode
instance Read IOMode
instance Read Newline
instance Read NewlineMode
instance Read SeekMode
instance Show BufferMode
instance Show Handle
instance Show HandlePosn
instance Show IOMode
instance Show Newline
instance Show NewlineMode
instance Show SeekMode
instance Show TextEncoding
