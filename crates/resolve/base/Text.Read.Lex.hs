{-# LANGUAGE NoImplicitPrelude #-}
module Text.Read.Lex (module Text.Read.Lex, Lexeme (..), Number) where

import Skolem.Base (Bool, Char, Eq, Int, Integer, Maybe, Num, Rational, String)
import Skolem.ParserCombinators.ReadP (ReadP)
import Skolem.Read.Lex (Number)
import Text.Read (Lexeme (..))

expect :: Lexeme -> ReadP ()
hsLex :: ReadP String
isSymbolChar :: Char -> Bool
lex :: ReadP Lexeme
lexChar :: ReadP Char
numberToFixed :: Integer -> Number -> Maybe (Integer, Integer)
numberToInteger :: Number -> Maybe Integer
numberToRangedRational :: (Int, Int) -> Number -> Maybe Rational
numberToRational :: Number -> Rational
readDecP, readHexP, readOctP :: (Eq a, Num a) => ReadP a
readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a
