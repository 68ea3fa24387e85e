{-# LANGUAGE NoImplicitPrelude #-}
module Data.Char (module Data.Char, Char, GeneralCategory (..)) where

import Skolem.Base (Bool, Char, Int, ReadS, ShowS, String)
import Skolem.Char (GeneralCategory (..))

-- newer: isLowerCase isUpperCase

chr, intToDigit :: Int -> Char
digitToInt, ord :: Char -> Int
generalCategory :: Char -> GeneralCategory
isAlpha, isAlphaNum, isAscii, isAsciiLower, isAsciiUpper, isControl, isDigit, isHexDigit, isLatin1, isLetter, isLower,
    isMark, isNumber, isOctDigit, isPrint, isPunctuation, isSeparator, isSpace, isSymbol, isUpper :: Char -> Bool
lexLitChar :: ReadS String
readLitChar :: ReadS Char
showLitChar :: Char -> ShowS
toLower, toTitle, toUpper :: Char -> Char

isLowerCase, isUpperCase :: Char -> Bool
