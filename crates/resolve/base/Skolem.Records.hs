{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Records where

class HasField x r a | x r -> a where
  getField :: r -> a
