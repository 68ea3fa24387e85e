{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Float
  ( module GHC.Float, Double, Float, Floating (..), RealFloat (..), eqDouble, eqFloat, floatToDigits, fromRat, showFloat
  ) where

import Data.Word (Word32, Word64)
import GHC.Base (eqDouble, eqFloat)
import Numeric (floatToDigits, fromRat, showFloat)
import Skolem.Array (Array)
import Skolem.Base (Bool, Double, Float, Floating (..), Int, Integer, Maybe, Ord, Rational, RealFloat (..), ShowS,
  String, Word)

-- unsupported: stgDoubleToWord64 stgFloatToWord32 stgWord32ToFloat stgWord64ToDouble

data FFFormat = FFExponent | FFFixed | FFGeneric

acosDouble, acoshDouble, asinDouble, asinhDouble, atanDouble, atanhDouble, cosDouble, coshDouble, expDouble,
    expm1Double, fabsDouble, log1pDouble, logDouble, negateDouble, sinDouble, sinhDouble, sqrtDouble, tanDouble,
    tanhDouble :: Double -> Double
acosFloat, acoshFloat, asinFloat, asinhFloat, atanFloat, atanhFloat, cosFloat, coshFloat, expFloat, expm1Float,
    fabsFloat, log1pFloat, logFloat, negateFloat, sinFloat, sinhFloat, sqrtFloat, tanFloat, tanhFloat :: Float -> Float
castDoubleToWord64 :: Double -> Word64
castFloatToWord32 :: Float -> Word32
castWord32ToFloat :: Word32 -> Float
castWord64ToDouble :: Word64 -> Double
clamp :: Int -> Int -> Int
divideDouble, minusDouble, plusDouble, powerDouble, timesDouble :: Double -> Double -> Double
divideFloat, minusFloat, plusFloat, powerFloat, timesFloat :: Float -> Float -> Float
double2Float :: Double -> Float
double2Int, isDoubleDenormalized, isDoubleFinite, isDoubleInfinite, isDoubleNaN, isDoubleNegativeZero :: Double -> Int
expt :: Integer -> Int -> Integer
expts, expts10 :: Array Int Integer
float2Double :: Float -> Double
float2Int, isFloatDenormalized, isFloatFinite, isFloatInfinite, isFloatNaN, isFloatNegativeZero :: Float -> Int
formatRealFloat :: RealFloat a => FFFormat -> Maybe Int -> a -> String
formatRealFloatAlt :: RealFloat a => FFFormat -> Maybe Int -> Bool -> a -> String
fromRat' :: RealFloat a => Rational -> a
fromRat'' :: RealFloat a => Int -> Int -> Integer -> Integer -> a
geDouble, gtDouble, leDouble, ltDouble :: Double -> Double -> Bool
geFloat, gtFloat, leFloat, ltFloat :: Float -> Float -> Bool
int2Double :: Int -> Double
int2Float :: Int -> Float
log1mexpOrd :: (Ord a, Floating a) => a -> a
maxExpt, maxExpt10, minExpt :: Int
rationalToDouble :: Integer -> Integer -> Double
rationalToFloat :: Integer -> Integer -> Float
roundTo :: Int -> Int -> [Int] -> (Int, [Int])
showSignedFloat :: RealFloat a => (a -> ShowS) -> Int -> a -> ShowS
word2Double :: Word -> Double
word2Float :: Word -> Float
