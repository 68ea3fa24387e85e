{-# LANGUAGE NoImplicitPrelude #-}
module Data.Bool (module Data.Bool, Bool (..), (&&), not, otherwise, (||)) where

import Skolem.Base (Bool (..), (&&), not, otherwise, (||))

bool :: a -> a -> Bool -> a
