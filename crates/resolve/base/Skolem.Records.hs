{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Records where

-- A label is a Symbol.
import Skolem.Literals ()

class HasField x r a | x r -> a where
  getField :: r -> a
