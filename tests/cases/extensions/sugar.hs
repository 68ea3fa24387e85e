{-# LANGUAGE MonadComprehensions, NegativeLiterals, NumDecimals, OverloadedLabels, PostfixOperators #-}
{-# LANGUAGE CApiFFI, DataKinds, LambdaCase, PackageImports, Trustworthy #-}
module Sugar where

import "base" Data.List (sort)
import safe Data.Maybe (fromMaybe)
import GHC.OverloadedLabels

foreign import capi "math.h sin" sine :: Double -> Double

half :: Int -> Maybe Int
half n = [m | m <- Just (div n 2), even n]

distance :: Int
distance = abs -1 + 1e3 + (3 !)

(!) :: Int -> Int
(!) n = product (enumFromTo 1 n)

instance IsLabel "yes" Bool where fromLabel = True

agreed :: Bool
agreed = #yes

{-# RULES "sort/sort" forall xs. sort (sort xs) = sort xs #-}
{-# SPECIALISE fromMaybe :: Int -> Maybe Int -> Int #-}

-- Before `\cases` was a keyword, this was a lambda, and it still is.
count :: [a] -> Int
count = \cases -> length cases
