{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Num (module GHC.Num, Integer, Natural, Num (..), subtract) where

import Skolem.Base (Bool, Double, Int, Integer, Num (..), Ordering, Word, subtract)
import Skolem.Literals (Natural)

-- unsupported: IN IP IS NB NS integerFromAddr integerFromByteArray integerToAddr integerToMutableByteArray
-- unsupported: naturalFromAddr naturalSub naturalToAddr quotRemInteger

integerAbs, integerComplement, integerNegate, integerSignum, integerSqr :: Integer -> Integer
integerAdd, integerAnd, integerDiv, integerGcd, integerLcm, integerMod, integerMul, integerOr, integerQuot, integerRem,
    integerSub, integerXor :: Integer -> Integer -> Integer
integerBit, integerFromWord :: Word -> Integer
integerCheck, integerIsNegative, integerIsOne, integerIsZero :: Integer -> Bool
integerCompare, integerCompare' :: Integer -> Integer -> Ordering
integerDivMod, integerQuotRem :: Integer -> Integer -> (Integer, Integer)
integerEncodeDouble :: Integer -> Int -> Double
integerEq, integerGe, integerGt, integerLe, integerLt, integerNe :: Integer -> Integer -> Bool
integerFromInt :: Int -> Integer
integerFromNatural :: Natural -> Integer
integerFromWordList :: Bool -> [Word] -> Integer
integerGcde :: Integer -> Integer -> (Integer, Integer, Integer)
integerLog2, integerToWord :: Integer -> Word
integerLogBase :: Integer -> Integer -> Word
integerLogBaseWord :: Word -> Integer -> Word
integerOne, integerZero :: Integer
integerShiftL, integerShiftR :: Integer -> Word -> Integer
integerTestBit :: Integer -> Word -> Bool
integerToInt :: Integer -> Int
integerToNatural, integerToNaturalClamp, integerToNaturalThrow :: Integer -> Natural
naturalAdd, naturalAnd, naturalAndNot, naturalGcd, naturalLcm, naturalMul, naturalOr, naturalQuot, naturalRem,
    naturalSubThrow, naturalSubUnsafe, naturalXor :: Natural -> Natural -> Natural
naturalBit, naturalFromWord :: Word -> Natural
naturalCheck, naturalIsOne, naturalIsZero :: Natural -> Bool
naturalCompare :: Natural -> Natural -> Ordering
naturalEq, naturalGe, naturalGt, naturalLe, naturalLt, naturalNe :: Natural -> Natural -> Bool
naturalFromWordList :: [Word] -> Natural
naturalLog2, naturalPopCount, naturalToWord, naturalToWordClamp :: Natural -> Word
naturalLogBase :: Natural -> Natural -> Word
naturalLogBaseWord :: Word -> Natural -> Word
naturalNegate, naturalSignum, naturalSqr :: Natural -> Natural
naturalOne, naturalZero :: Natural
naturalPowMod :: Natural -> Natural -> Natural -> Natural
naturalQuotRem :: Natural -> Natural -> (Natural, Natural)
naturalShiftL, naturalShiftR :: Natural -> Word -> Natural
naturalTestBit :: Natural -> Word -> Bool
