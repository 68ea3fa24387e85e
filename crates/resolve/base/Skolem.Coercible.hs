{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Coercible where

class Coercible (a :: k) (b :: k)
