{-# LANGUAGE NoImplicitPrelude #-}
module Text.Parsec.Char where

import Skolem.Base (Bool, Char, String)
import Skolem.Parsec.Prim (ParsecT, Stream)

alphaNum, anyChar, crlf, digit, endOfLine, hexDigit, letter, lower, newline, octDigit, space, tab, upper ::
    Stream s m Char => ParsecT s u m Char
char :: Stream s m Char => Char -> ParsecT s u m Char
noneOf, oneOf :: Stream s m Char => String -> ParsecT s u m Char
satisfy :: Stream s m Char => (Char -> Bool) -> ParsecT s u m Char
spaces :: Stream s m Char => ParsecT s u m ()
string :: Stream s m Char => String -> ParsecT s u m String
