{-# LANGUAGE NoImplicitPrelude #-}
module Text.ParserCombinators.Parsec.Language
  ( module Text.Parsec.Language, pattern LanguageDef, caseSensitive, commentEnd, commentLine, commentStart, identLetter,
    identStart, nestedComments, opLetter, opStart, reservedNames, reservedOpNames
  ) where

import Text.Parsec.Language
import Text.Parsec.Token (GenLanguageDef (..))
