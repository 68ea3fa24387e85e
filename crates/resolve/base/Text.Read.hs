{-# LANGUAGE NoImplicitPrelude #-}
module Text.Read
  ( module Text.Read, module Text.ParserCombinators.ReadPrec, Read (..), ReadS, lex, read, readParen, reads
  ) where

import Skolem.Base (Char, Either, Eq, Maybe, Read (..), ReadS, Show, String, lex, read, readParen, reads)
import Skolem.Read.Lex (Number)
import Text.ParserCombinators.ReadPrec

data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String | Number Number | EOF

lexP :: ReadPrec Lexeme
parens :: ReadPrec a -> ReadPrec a
readEither :: Read a => String -> Either String a
readListDefault :: Read a => ReadS [a]
readListPrecDefault :: Read a => ReadPrec [a]
readMaybe :: Read a => String -> Maybe a

instance Eq Lexeme
instance Read Lexeme
instance Show Lexeme
