{-# LANGUAGE NoImplicitPrelude #-}
module Test.HUnit.Base
  ( module Test.HUnit.Base, Assertable (..), Assertion, AssertionPredicable (..), AssertionPredicate, Counts (..),
    ListAssertable (..), Node (..), Path, ReportProblem, ReportStart, State (..), Test (..), Testable (..), assertEqual,
    assertFailure
  ) where

import Skolem.Base (Bool, Eq, IO, Int, Show, String)
import Skolem.HUnit.Base (Assertable (..), AssertionPredicable (..), AssertionPredicate, Counts (..),
  ListAssertable (..), Node (..), Path, ReportProblem, ReportStart, State (..), Test (..), Testable (..))
import Test.HUnit.Lang (Assertion, assertEqual, assertFailure)

infix 1 @=?, @?, @?=, ~=?, ~?, ~?=
infixr 0 ~:

(@=?), (@?=) :: (Eq a, Show a) => a -> a -> Assertion
(@?) :: AssertionPredicable t => t -> String -> Assertion
assertBool :: String -> Bool -> Assertion
assertString :: String -> Assertion
performTest :: ReportStart us -> ReportProblem us -> ReportProblem us -> us -> Test -> IO (Counts, us)
testCaseCount :: Test -> Int
testCasePaths :: Test -> [Path]
(~:) :: Testable t => String -> t -> Test
(~=?), (~?=) :: (Eq a, Show a) => a -> a -> Test
(~?) :: AssertionPredicable t => t -> String -> Test
