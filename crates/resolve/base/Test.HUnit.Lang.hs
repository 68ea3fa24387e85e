{-# LANGUAGE NoImplicitPrelude #-}
module Test.HUnit.Lang where

import Skolem.Base (Eq, IO, Maybe, Show, String)
import Skolem.Exception (Exception)
import Skolem.Stack (SrcLoc)

data FailureReason = Reason String | ExpectedButGot (Maybe String) String String
data HUnitFailure = HUnitFailure (Maybe SrcLoc) FailureReason
data Result = Success | Failure (Maybe SrcLoc) String | Error (Maybe SrcLoc) String
type Assertion = IO ()

assertEqual :: (Eq a, Show a) => String -> a -> a -> Assertion
assertFailure :: String -> IO a
formatFailureReason :: FailureReason -> String
performTestCase :: Assertion -> IO Result

instance Eq FailureReason
instance Eq HUnitFailure
instance Eq Result
instance Exception HUnitFailure
instance Show FailureReason
instance Show HUnitFailure
instance Show Result
