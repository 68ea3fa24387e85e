{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.Printf where

import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import Skolem.Base (Bool, Char, Double, Float, IO, Int, Integer, Maybe, ShowS, String, Type, Word)
import Skolem.Literals (Natural)

data FieldFormat = FieldFormat {fmtWidth :: Maybe Int, fmtPrecision :: Maybe Int, fmtAdjust :: Maybe FormatAdjustment,
    fmtSign :: Maybe FormatSign, fmtAlternate :: Bool, fmtModifiers :: String, fmtChar :: Char}
data FormatAdjustment = LeftAdjust | ZeroPad
data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}
data FormatSign = SignPlus | SignSpace
type FieldFormatter = FieldFormat -> ShowS
type ModifierParser = String -> FormatParse

class HPrintfType (t :: Type)
class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c
class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser
  {-# MINIMAL formatArg #-}
class PrintfType (t :: Type)

instance a ~ () => HPrintfType (IO a)
instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r)
instance IsChar Char
instance PrintfArg Char
instance PrintfArg Double
instance PrintfArg Float
instance PrintfArg Int
instance PrintfArg Int16
instance PrintfArg Int32
instance PrintfArg Int64
instance PrintfArg Int8
instance PrintfArg Integer
instance PrintfArg Natural
instance PrintfArg Word
instance PrintfArg Word16
instance PrintfArg Word32
instance PrintfArg Word64
instance PrintfArg Word8
instance IsChar c => PrintfArg [c]
instance a ~ () => PrintfType (IO a)
instance IsChar c => PrintfType [c]
instance (PrintfArg a, PrintfType r) => PrintfType (a -> r)
