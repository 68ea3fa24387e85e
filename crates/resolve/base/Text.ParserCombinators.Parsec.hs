{-# LANGUAGE NoImplicitPrelude #-}
module Text.ParserCombinators.Parsec
  ( module Text.ParserCombinators.Parsec.Char, module Text.ParserCombinators.Parsec.Combinator,
    module Text.ParserCombinators.Parsec.Prim, Column, Line, ParseError, SourceName, SourcePos, errorPos,
    incSourceColumn, incSourceLine, setSourceColumn, setSourceLine, setSourceName, sourceColumn, sourceLine, sourceName
  ) where

import Skolem.Parsec.Error (ParseError)
import Skolem.Parsec.Pos (Column, Line, SourceName, SourcePos)
import Text.Parsec.Error (errorPos)
import Text.Parsec.Pos (incSourceColumn, incSourceLine, setSourceColumn, setSourceLine, setSourceName, sourceColumn,
  sourceLine, sourceName)
import Text.ParserCombinators.Parsec.Char
import Text.ParserCombinators.Parsec.Combinator
import Text.ParserCombinators.Parsec.Prim
