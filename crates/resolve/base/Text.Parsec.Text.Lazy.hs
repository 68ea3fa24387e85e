{-# LANGUAGE NoImplicitPrelude #-}
module Text.Parsec.Text.Lazy where

import Skolem.Base (Either, FilePath, IO)
import Skolem.Parsec.Error (ParseError)
import Skolem.Parsec.Prim (Parsec)
import Skolem.Text.Lazy (Text)

type GenParser st = Parsec Text st
type Parser = Parsec Text ()

parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
