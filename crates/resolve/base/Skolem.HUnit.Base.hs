{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.HUnit.Base where

import Skolem.Base (Bool, Char, Eq, IO, Int, Maybe, Read, Show, String)
import Skolem.Stack (SrcLoc)
import Test.HUnit.Lang (Assertion)

data Counts = Counts {cases :: Int, tried :: Int, errors :: Int, failures :: Int}
data Node = ListItem Int | Label String
data State = State {path :: Path, counts :: Counts}
data Test = TestCase Assertion | TestList [Test] | TestLabel String Test
type AssertionPredicate = IO Bool
type Path = [Node]
type ReportProblem us = Maybe SrcLoc -> String -> State -> us -> IO us
type ReportStart us = State -> us -> IO us

class Assertable t where
  assert :: t -> Assertion
class AssertionPredicable t where
  assertionPredicate :: t -> AssertionPredicate
class ListAssertable t where
  listAssert :: [t] -> Assertion
class Testable t where
  test :: t -> Test

instance Assertable ()
instance Assertable Bool
instance Assertable t => Assertable (IO t)
instance ListAssertable t => Assertable [t]
instance AssertionPredicable Bool
instance AssertionPredicable t => AssertionPredicable (IO t)
instance Eq Counts
instance Eq Node
instance Eq State
instance ListAssertable Char
instance Read Counts
instance Read Node
instance Read State
instance Show Counts
instance Show Node
instance Show State
instance Show Test
instance Assertable t => Testable (IO t)
instance Testable Test
instance Testable t => Testable [t]
