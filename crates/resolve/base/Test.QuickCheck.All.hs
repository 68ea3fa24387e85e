{-# LANGUAGE NoImplicitPrelude #-}
module Test.QuickCheck.All where

-- unsupported: allProperties forAllProperties monomorphic polyQuickCheck polyVerboseCheck quickCheckAll verboseCheckAll
