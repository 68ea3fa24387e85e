{-# LANGUAGE NoImplicitPrelude #-}
module Numeric.Natural (Natural) where

import Skolem.Literals (Natural)
