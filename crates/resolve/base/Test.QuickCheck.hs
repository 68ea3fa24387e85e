{-# LANGUAGE NoImplicitPrelude #-}
module Test.QuickCheck
  ( module Test.QuickCheck, module Test.QuickCheck.Modifiers, Arbitrary (..), Arbitrary1 (..), Arbitrary2 (..), Args
    (..), CoArbitrary (..), Confidence (..), Discard (..), Fun (..), Function (..), Gen, Property, Testable (..), (><),
    applyArbitrary2, applyArbitrary3, applyArbitrary4, applyFun, applyFun2, applyFun3, arbitrary1, arbitrary2,
    arbitraryASCIIChar, arbitraryBoundedEnum, arbitraryBoundedIntegral, arbitraryBoundedRandom, arbitraryPrintableChar,
    arbitrarySizedBoundedIntegral, arbitrarySizedFractional, arbitrarySizedIntegral, arbitrarySizedNatural,
    arbitraryUnicodeChar, choose, chooseAny, chooseBoundedIntegral, chooseEnum, chooseInt, chooseInteger,
    coarbitraryEnum, coarbitraryIntegral, coarbitraryReal, coarbitraryShow, elements, frequency, functionBoundedEnum,
    functionIntegral, functionMap, functionRealFrac, functionShow, functionVoid, generate, genericCoarbitrary,
    genericShrink, getSize, growingElements, infiniteList, infiniteListOf, listOf, listOf1, oneof, orderedList,
    recursivelyShrink, resize, sample, sample', scale, shrink1, shrink2, shrinkDecimal, shrinkIntegral, shrinkList,
    shrinkMap, shrinkMapBy, shrinkNothing, shrinkRealFrac, shuffle, sized, sublistOf, subterms, suchThat, suchThatMap,
    suchThatMaybe, variant, vector, vectorOf, pattern Fn, pattern Fn2, pattern Fn3
  ) where

import Control.DeepSeq (NFData)
import Skolem.Base (Bool, Double, Eq, IO, Int, Maybe, Show, String)
import Skolem.QuickCheck (Arbitrary (..), Arbitrary1 (..), Arbitrary2 (..), Args (..), CoArbitrary (..),
  Confidence (..), Discard (..), Fun (..), Function (..), Gen, Property, QCGen, AnException, Testable (..))
import Skolem.Map.Lazy (Map)
import Skolem.Set (Set)
import Test.QuickCheck.Arbitrary ((><), applyArbitrary2, applyArbitrary3, applyArbitrary4, arbitrary1, arbitrary2,
  arbitraryASCIIChar, arbitraryBoundedEnum, arbitraryBoundedIntegral, arbitraryBoundedRandom, arbitraryPrintableChar,
  arbitrarySizedBoundedIntegral, arbitrarySizedFractional, arbitrarySizedIntegral, arbitrarySizedNatural,
  arbitraryUnicodeChar, coarbitraryEnum, coarbitraryIntegral, coarbitraryReal, coarbitraryShow, genericCoarbitrary,
  genericShrink, infiniteList, orderedList, recursivelyShrink, shrink1, shrink2, shrinkDecimal, shrinkIntegral,
  shrinkList, shrinkMap, shrinkMapBy, shrinkNothing, shrinkRealFrac, subterms, vector)
import Test.QuickCheck.Function (pattern Fn, pattern Fn2, pattern Fn3, applyFun, applyFun2, applyFun3,
  functionBoundedEnum, functionIntegral, functionMap, functionRealFrac, functionShow, functionVoid)
import Test.QuickCheck.Gen (choose, chooseAny, chooseBoundedIntegral, chooseEnum, chooseInt, chooseInteger, elements,
  frequency, generate, getSize, growingElements, infiniteListOf, listOf, listOf1, oneof, resize, sample, sample', scale,
  shuffle, sized, sublistOf, suchThat, suchThatMap, suchThatMaybe, variant, vectorOf)
import Test.QuickCheck.Modifiers

-- unsupported: allProperties forAllProperties monomorphic polyQuickCheck polyVerboseCheck quickCheckAll verboseCheckAll

infix 4 =/=, ===
infixr 1 .&&., .&., .||.
infixr 0 ==>

data Result
  = Success {numTests, numDiscarded :: Int, labels :: !(Map [String] Int), classes :: !(Map String Int),
      tables :: !(Map String (Map String Int)), output :: String}
  | GaveUp {numTests, numDiscarded :: Int, labels :: !(Map [String] Int), classes :: !(Map String Int),
      tables :: !(Map String (Map String Int)), output :: String}
  | Failure {numTests, numDiscarded, numShrinks, numShrinkTries, numShrinkFinal :: Int, usedSeed :: QCGen,
      usedSize :: Int, reason :: String, theException :: Maybe AnException, output :: String,
      failingTestCase, failingLabels :: [String], failingClasses :: Set String}
  | NoExpectedFailure {numTests, numDiscarded :: Int, labels :: !(Map [String] Int), classes :: !(Map String Int),
      tables :: !(Map String (Map String Int)), output :: String}

(.&&.), (.&.), (.||.) :: (Testable prop1, Testable prop2) => prop1 -> prop2 -> Property
(=/=), (===) :: (Eq a, Show a) => a -> a -> Property
(==>) :: Testable prop => Bool -> prop -> Property
again, checkCoverage, expectFailure, noShrinking, once, verbose, verboseShrinking :: Testable prop => prop -> Property
checkCoverageWith :: Testable prop => Confidence -> prop -> Property
classify :: Testable prop => Bool -> String -> prop -> Property
collect :: (Show a, Testable prop) => a -> prop -> Property
conjoin, disjoin :: Testable prop => [prop] -> Property
counterexample, label, printTestCase :: Testable prop => String -> prop -> Property
cover :: Testable prop => Double -> Bool -> String -> prop -> Property
coverTable :: Testable prop => String -> [(String, Double)] -> prop -> Property
discard :: a
forAll :: (Show a, Testable prop) => Gen a -> (a -> prop) -> Property
forAllBlind :: Testable prop => Gen a -> (a -> prop) -> Property
forAllShow :: Testable prop => Gen a -> (a -> String) -> (a -> prop) -> Property
forAllShrink :: (Show a, Testable prop) => Gen a -> (a -> [a]) -> (a -> prop) -> Property
forAllShrinkBlind :: Testable prop => Gen a -> (a -> [a]) -> (a -> prop) -> Property
forAllShrinkShow :: Testable prop => Gen a -> (a -> [a]) -> (a -> String) -> (a -> prop) -> Property
idempotentIOProperty, ioProperty :: Testable prop => IO prop -> Property
isSuccess :: Result -> Bool
labelledExamples, quickCheck, verboseCheck :: Testable prop => prop -> IO ()
labelledExamplesResult, quickCheckResult, verboseCheckResult :: Testable prop => prop -> IO Result
labelledExamplesWith, quickCheckWith, verboseCheckWith :: Testable prop => Args -> prop -> IO ()
labelledExamplesWithResult, quickCheckWithResult, verboseCheckWithResult :: Testable prop => Args -> prop -> IO Result
mapSize :: Testable prop => (Int -> Int) -> prop -> Property
shrinking :: Testable prop => (a -> [a]) -> a -> (a -> prop) -> Property
stdArgs :: Args
stdConfidence :: Confidence
tabulate :: Testable prop => String -> [String] -> prop -> Property
total :: NFData a => a -> Property
whenFail, whenFail' :: Testable prop => IO () -> prop -> Property
withMaxSuccess, within :: Testable prop => Int -> prop -> Property

instance Show Result
