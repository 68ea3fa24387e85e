{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Records where

class HasField (x :: k) r a | x r -> a where
  getField :: r -> a
