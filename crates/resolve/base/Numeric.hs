{-# LANGUAGE NoImplicitPrelude #-}
module Numeric (module Numeric, Floating (..)) where

import Skolem.Base (Bool, Char, Eq, Floating (..), Int, Integer, Integral, Maybe, Num, Rational, ReadS, Real, RealFloat,
  RealFrac, Show, ShowS, String)

floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
fromRat :: RealFloat a => Rational -> a
lexDigits :: ReadS String
readDec, readHex, readOct :: (Eq a, Num a) => ReadS a
readFloat :: RealFrac a => ReadS a
readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readSigned :: Real a => ReadS a -> ReadS a
showEFloat, showFFloat, showFFloatAlt, showGFloat, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showFloat, showHFloat :: RealFloat a => a -> ShowS
showHex, showOct :: (Integral a, Show a) => a -> ShowS
showInt :: Integral a => a -> ShowS
showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
