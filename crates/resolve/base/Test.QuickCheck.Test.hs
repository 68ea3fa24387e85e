{-# LANGUAGE NoImplicitPrelude #-}
module Test.QuickCheck.Test
  ( module Test.QuickCheck.Test, Args (..), Result (..), isSuccess, quickCheck, quickCheckResult, quickCheckWith,
    quickCheckWithResult, stdArgs, verboseCheck, verboseCheckResult, verboseCheckWith, verboseCheckWithResult
  ) where

import Skolem.Base (Bool, Double, IO, Int, Integer, Maybe, String)
import Skolem.Map.Lazy (Map)
import Skolem.QuickCheck (Args (..), Confidence, Property, Rose, State)
import qualified Skolem.QuickCheck as QuickCheck (Result)
import Test.QuickCheck (Result (..), isSuccess, quickCheck, quickCheckResult, quickCheckWith, quickCheckWithResult, stdArgs,
  verboseCheck, verboseCheckResult, verboseCheckWith, verboseCheckWithResult)

addCoverageCheck :: Confidence -> State -> Property -> Property
allCoverage :: State -> [(Maybe String, String, Int, Int, Double)]
callbackPostFinalFailure :: State -> QuickCheck.Result -> IO ()
callbackPostTest :: State -> QuickCheck.Result -> IO QuickCheck.Result
doneTesting, giveUp, runATest, test :: State -> Property -> IO Result
failureReason :: State -> QuickCheck.Result -> [String]
failureSummary :: State -> QuickCheck.Result -> String
failureSummaryAndReason :: State -> QuickCheck.Result -> (String, [String])
foundFailure, localMin, localMin' :: State -> QuickCheck.Result -> [Rose QuickCheck.Result] ->
    IO (Int, Int, Int, QuickCheck.Result)
insufficientlyCovered :: Maybe Integer -> Int -> Int -> Double -> Bool
invnormcdf :: Double -> Double
labelsAndTables :: State -> ([String], [String])
localMinFound :: State -> QuickCheck.Result -> IO (Int, Int, Int, QuickCheck.Result)
showTable :: Int -> Maybe String -> Map String Int -> [String]
showTestCount :: State -> String
success :: State -> IO ()
sufficientlyCovered :: Confidence -> Int -> Int -> Double -> Bool
wilson, wilsonHigh, wilsonLow :: Integer -> Integer -> Double -> Double
withState :: Args -> (State -> IO a) -> IO a
