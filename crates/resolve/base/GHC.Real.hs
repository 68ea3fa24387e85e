{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Real
  ( module GHC.Real, Fractional (..), Integral (..), Ratio, Rational, Real (..), RealFrac (..), (%), (^), (^^),
    denominator, even, fromIntegral, gcd, lcm, numerator, odd, realToFrac, showSigned
  ) where

import Data.Ratio ((%), denominator, numerator)
import Numeric (showSigned)
import Skolem.Base (Bounded, Fractional (..), Int, Integral (..), Ord, Ratio, Rational, Real (..), RealFrac (..), (^),
  (^^), even, fromIntegral, gcd, lcm, odd, realToFrac)
import Skolem.Literals (Natural)

-- unsupported: (:%)

(^%^), (^^%^^) :: Integral a => Rational -> a -> Rational
divZeroError, overflowError, ratioZeroDenominatorError, underflowError :: a
infinity, notANumber :: Rational
integralEnumFrom :: (Integral a, Bounded a) => a -> [a]
integralEnumFromThen :: (Integral a, Bounded a) => a -> a -> [a]
integralEnumFromThenTo :: Integral a => a -> a -> a -> [a]
integralEnumFromTo :: Integral a => a -> a -> [a]
naturalFromInt :: Int -> Natural
numericEnumFrom :: Fractional a => a -> [a]
numericEnumFromThen :: Fractional a => a -> a -> [a]
numericEnumFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
numericEnumFromTo :: (Ord a, Fractional a) => a -> a -> [a]
ratioPrec, ratioPrec1 :: Int
reduce :: Integral a => a -> a -> Ratio a
