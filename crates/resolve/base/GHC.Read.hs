{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Read
  ( module GHC.Read, Read (..), ReadS, lex, lexDigits, lexLitChar, lexP, parens, readListDefault, readListPrecDefault,
    readLitChar, readParen
  ) where

import Data.Char (lexLitChar, readLitChar)
import Numeric (lexDigits)
import Skolem.Base (Num, Read (..), ReadPrec, ReadS, String, lex, readParen)
import Text.Read (Lexeme, lexP, parens, readListDefault, readListPrecDefault)

choose :: [(String, ReadPrec a)] -> ReadPrec a
expectP :: Lexeme -> ReadPrec ()
list :: ReadPrec a -> ReadPrec [a]
paren :: ReadPrec a -> ReadPrec a
readField, readFieldHash, readSymField :: String -> ReadPrec a -> ReadPrec a
readNumber :: Num a => (Lexeme -> ReadPrec a) -> ReadPrec a
