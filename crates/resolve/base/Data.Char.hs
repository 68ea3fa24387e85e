{-# LANGUAGE NoImplicitPrelude #-}
module Data.Char (module Data.Char, Char) where

import Skolem.Base (Bool, Bounded, Char, Enum, Eq, Int, Ord, Read, ReadS, Show, ShowS, String)

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation
  | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned

chr, intToDigit :: Int -> Char
digitToInt, ord :: Char -> Int
generalCategory :: Char -> GeneralCategory
isAlphaNum, isAscii, isAsciiLower, isAsciiUpper, isControl :: Char -> Bool
isDigit, isHexDigit, isLatin1, isLower, isOctDigit :: Char -> Bool
isLetter, isMark, isNumber, isSeparator, isAlpha :: Char -> Bool
isPrint, isPunctuation, isSpace, isSymbol, isUpper :: Char -> Bool
lexLitChar :: ReadS String
readLitChar :: ReadS Char
showLitChar :: Char -> ShowS
toLower, toTitle, toUpper :: Char -> Char

instance Bounded GeneralCategory
instance Enum GeneralCategory
instance Eq GeneralCategory
instance Ord GeneralCategory
instance Read GeneralCategory
instance Show GeneralCategory
