{-# LANGUAGE NoImplicitPrelude #-}
module Test.QuickCheck.Gen (module Test.QuickCheck.Gen, Gen (..)) where

import Data.Int (Int64)
import Data.Word (Word64)
import Skolem.Base (Bool, Bounded, Enum, IO, Int, Integer, Integral, Maybe, Show)
import Skolem.QuickCheck (Gen (..))
import Skolem.Random (Random)

choose :: Random a => (a, a) -> Gen a
chooseAny :: Random a => Gen a
chooseBoundedIntegral :: (Bounded a, Integral a) => (a, a) -> Gen a
chooseEnum :: Enum a => (a, a) -> Gen a
chooseInt :: (Int, Int) -> Gen Int
chooseInt64 :: (Int64, Int64) -> Gen Int64
chooseInteger :: (Integer, Integer) -> Gen Integer
chooseUpTo :: Word64 -> Gen Word64
chooseWord64 :: (Word64, Word64) -> Gen Word64
elements, growingElements :: [a] -> Gen a
frequency :: [(Int, Gen a)] -> Gen a
generate :: Gen a -> IO a
getSize :: Gen Int
infiniteListOf, listOf, listOf1 :: Gen a -> Gen [a]
oneof :: [Gen a] -> Gen a
resize :: Int -> Gen a -> Gen a
sample :: Show a => Gen a -> IO ()
sample' :: Gen a -> IO [a]
scale :: (Int -> Int) -> Gen a -> Gen a
shuffle, sublistOf :: [a] -> Gen [a]
sized :: (Int -> Gen a) -> Gen a
suchThat :: Gen a -> (a -> Bool) -> Gen a
suchThatMap :: Gen a -> (a -> Maybe b) -> Gen b
suchThatMaybe :: Gen a -> (a -> Bool) -> Gen (Maybe a)
variant :: Integral n => n -> Gen a -> Gen a
vectorOf :: Int -> Gen a -> Gen [a]
