{-# LANGUAGE NoImplicitPrelude #-}
module Text.Printf
  ( module Text.Printf, FieldFormat (..), FieldFormatter, FormatAdjustment (..), FormatParse (..), FormatSign (..),
    HPrintfType, IsChar (..), ModifierParser, PrintfArg (..), PrintfType
  ) where

import Skolem.Base (Bounded, Char, Integer, Integral, RealFloat, String)
import Skolem.IO (Handle)
import Skolem.Printf (FieldFormat (..), FieldFormatter, FormatAdjustment (..), FormatParse (..), FormatSign (..),
  HPrintfType, IsChar (..), ModifierParser, PrintfArg (..), PrintfType)

errorBadArgument, errorMissingArgument, errorShortFormat :: a
errorBadFormat :: Char -> a
formatChar :: Char -> FieldFormatter
formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInteger :: Integer -> FieldFormatter
formatRealFloat :: RealFloat a => a -> FieldFormatter
formatString :: IsChar a => [a] -> FieldFormatter
hPrintf :: HPrintfType r => Handle -> String -> r
perror :: String -> a
printf :: PrintfType r => String -> r
vFmt :: Char -> FieldFormat -> FieldFormat
