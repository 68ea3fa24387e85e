{-# LANGUAGE NoImplicitPrelude #-}
module Text.Parsec.ByteString where

import Skolem.Base (Either, FilePath, IO, Type)
import Skolem.ByteString (ByteString)
import Skolem.Parsec.Error (ParseError)
import Skolem.Parsec.Prim (Parsec)

type GenParser (t :: Type) st = Parsec ByteString st
type Parser = Parsec ByteString ()

parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
