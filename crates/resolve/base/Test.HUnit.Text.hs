{-# LANGUAGE NoImplicitPrelude #-}
module Test.HUnit.Text where

import Skolem.Base (Bool, IO, Int, ShowS, String)
import Skolem.HUnit.Base (Counts, Path, Test)
import Skolem.IO (Handle)

data PutText st = PutText (String -> Bool -> st -> IO st) st

putTextToHandle :: Handle -> Bool -> PutText Int
putTextToShowS :: PutText ShowS
runTestTT :: Test -> IO Counts
runTestTTAndExit :: Test -> IO ()
runTestText :: PutText st -> Test -> IO (Counts, st)
showCounts :: Counts -> String
showPath :: Path -> String
