-- The type inside a Box is known only within a match on it.
{-# LANGUAGE GADTs #-}
module HiddenTypeEscapes where

data Box where
  Box :: Show a => a -> Box

open (Box x) = x -- error: escaping-type
