{-# LANGUAGE NoImplicitPrelude #-}
module Data.Bounded (Bounded (..)) where

import Skolem.Base (Bounded (..))

-- newer: Bounded maxBound minBound
