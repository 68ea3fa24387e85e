{-# LANGUAGE NoImplicitPrelude #-}
module Text.Parsec.String where

import Skolem.Base (Either, FilePath, IO, String)
import Skolem.Parsec.Error (ParseError)
import Skolem.Parsec.Prim (Parsec)

type GenParser tok st = Parsec [tok] st
type Parser = Parsec String ()

parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
