{-# LANGUAGE NoImplicitPrelude #-}
module Test.QuickCheck.Property
  ( module Test.QuickCheck.Property, Callback (..), CallbackKind (..), Discard (..), Prop (..), Property (..),
    Result (..), Rose (..), Testable (..), (.&&.), (.&.), (.||.), (=/=), (===), (==>), again, checkCoverage,
    checkCoverageWith, classify, collect, conjoin, counterexample, cover, coverTable, disjoin, expectFailure, forAll,
    forAllBlind, forAllShow, forAllShrink, forAllShrinkBlind, forAllShrinkShow, idempotentIOProperty, ioProperty, label,
    mapSize, noShrinking, once, printTestCase, shrinking, stdConfidence, tabulate, total, verbose, verboseShrinking,
    whenFail, whenFail', withMaxSuccess, within
  ) where

import Skolem.Base (Bool, IO, String)
import Skolem.QuickCheck (AnException, Callback (..), CallbackKind (..), Discard (..), Prop (..), Property (..),
  Result (..), Rose (..), Testable (..))
import Test.QuickCheck ((.&&.), (.&.), (.||.), (=/=), (===), (==>), again, checkCoverage, checkCoverageWith, classify,
  collect, conjoin, counterexample, cover, coverTable, disjoin, expectFailure, forAll, forAllBlind, forAllShow,
  forAllShrink, forAllShrinkBlind, forAllShrinkShow, idempotentIOProperty, ioProperty, label, mapSize, noShrinking,
  once, printTestCase, shrinking, stdConfidence, tabulate, total, verbose, verboseShrinking, whenFail, whenFail',
  withMaxSuccess, within)

callback :: Testable prop => Callback -> prop -> Property
exception :: String -> AnException -> Result
failed, rejected, succeeded :: Result
formatException :: String -> AnException -> String
ioRose :: IO (Rose Result) -> Rose Result
joinRose :: Rose (Rose a) -> Rose a
liftBool :: Bool -> Result
mapProp :: Testable prop => (Prop -> Prop) -> prop -> Property
mapResult, mapTotalResult :: Testable prop => (Result -> Result) -> prop -> Property
mapRoseResult :: Testable prop => (Rose Result -> Rose Result) -> prop -> Property
morallyDubiousIOProperty :: Testable prop => IO prop -> Property
onRose :: (a -> [Rose a] -> Rose a) -> Rose a -> Rose a
protect :: (AnException -> a) -> IO a -> IO a
protectProp :: Prop -> Prop
protectResult :: IO Result -> IO Result
protectResults :: Rose Result -> Rose Result
protectRose :: IO (Rose Result) -> IO (Rose Result)
reduceRose :: Rose Result -> IO (Rose Result)
showCounterexample :: String -> IO String
