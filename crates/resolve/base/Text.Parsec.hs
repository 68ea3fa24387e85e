{-# LANGUAGE NoImplicitPrelude #-}
module Text.Parsec
  ( module Text.Parsec.Char, module Text.Parsec.Combinator, module Text.Parsec.Prim, Column, Line, ParseError,
    SourceName, SourcePos, errorPos, incSourceColumn, incSourceLine, setSourceColumn, setSourceLine, setSourceName,
    sourceColumn, sourceLine, sourceName
  ) where

import Skolem.Parsec.Error (ParseError)
import Skolem.Parsec.Pos (Column, Line, SourceName, SourcePos)
import Text.Parsec.Char
import Text.Parsec.Combinator
import Text.Parsec.Error (errorPos)
import Text.Parsec.Pos (incSourceColumn, incSourceLine, setSourceColumn, setSourceLine, setSourceName, sourceColumn,
  sourceLine, sourceName)
import Text.Parsec.Prim
