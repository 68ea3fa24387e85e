{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Equality where

infix 4 ~~

class (a :: k1) ~~ (b :: k2)
