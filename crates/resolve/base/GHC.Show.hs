{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Show
  ( module GHC.Show, Show (..), ShowS, intToDigit, showChar, showLitChar, showParen, showString, shows
  ) where

import Data.Char (intToDigit, showLitChar)
import Skolem.Base (Bool, Char, Int, Show (..), ShowS, String, showChar, showParen, showString, shows)

appPrec, appPrec1 :: Int
asciiTab :: [String]
protectEsc :: (Char -> Bool) -> ShowS -> ShowS
showCommaSpace, showSpace :: ShowS
showList__ :: (a -> ShowS) -> [a] -> ShowS
showLitString :: String -> ShowS
showMultiLineString :: String -> [String]
showSignedInt :: Int -> Int -> ShowS
