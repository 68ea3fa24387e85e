{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.String where

import Skolem.Base (Char, String)

class IsString a where
  fromString :: String -> a

instance a ~ Char => IsString [a]
