{-# LANGUAGE NoImplicitPrelude #-}
module GHC.OverloadedLabels where

import Skolem.Literals (Symbol)

class IsLabel (x :: Symbol) a where
  fromLabel :: a
