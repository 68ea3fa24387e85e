{-# LANGUAGE NoImplicitPrelude #-}
module Data.Ratio (module Data.Ratio, Ratio, Rational) where

import Skolem.Base (Integral, Ratio, Rational, RealFrac)

infixl 7 %

(%) :: Integral a => a -> a -> Ratio a
approxRational :: RealFrac a => a -> a -> Rational
denominator, numerator :: Ratio a -> a
