{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Unicode
  ( module GHC.Unicode, GeneralCategory (..), generalCategory, isAlpha, isAlphaNum, isAscii, isAsciiLower, isAsciiUpper,
    isControl, isDigit, isHexDigit, isLatin1, isLower, isOctDigit, isPrint, isPunctuation, isSpace, isSymbol, isUpper,
    toLower, toTitle, toUpper
  ) where

import Data.Char (generalCategory, isAlpha, isAlphaNum, isAscii, isAsciiLower, isAsciiUpper, isControl, isDigit,
  isHexDigit, isLatin1, isLower, isOctDigit, isPrint, isPunctuation, isSpace, isSymbol, isUpper, toLower, toTitle,
  toUpper)
import Data.Version (Version)
import Skolem.Base (Int)
import Skolem.Char (GeneralCategory (..))

unicodeVersion :: Version
wgencat :: Int -> Int
