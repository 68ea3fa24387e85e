{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Natural (module GHC.Natural, Natural) where

import Skolem.Base (Bool, Eq, Int, Integer, Maybe, Ord, Word)
import Skolem.Literals (Natural)

-- unsupported: bitNatural unBigNat

data BigNat

andNatural, gcdNatural, lcmNatural, minusNatural, orNatural, plusNatural, quotNatural, remNatural, timesNatural,
    xorNatural :: Natural -> Natural -> Natural
isValidNatural :: Natural -> Bool
minusNaturalMaybe :: Natural -> Natural -> Maybe Natural
mkNatural :: [Word] -> Natural
naturalFromInteger :: Integer -> Natural
naturalToInteger :: Natural -> Integer
naturalToWord :: Natural -> Word
naturalToWordMaybe :: Natural -> Maybe Word
negateNatural, signumNatural :: Natural -> Natural
popCountNatural :: Natural -> Int
powModNatural :: Natural -> Natural -> Natural -> Natural
quotRemNatural :: Natural -> Natural -> (Natural, Natural)
shiftLNatural, shiftRNatural :: Natural -> Int -> Natural
testBitNatural :: Natural -> Int -> Bool
wordToNatural :: Word -> Natural

instance Eq BigNat
instance Ord BigNat
