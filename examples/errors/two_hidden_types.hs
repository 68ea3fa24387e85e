-- Two boxes may hold values of two different types.
{-# LANGUAGE GADTs #-}
module TwoHiddenTypes where

data Box where
  Box :: Eq a => a -> Box

same :: Box -> Box -> Bool
same (Box x) (Box y) = x == y -- error: different-hidden-types
