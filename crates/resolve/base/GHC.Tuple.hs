{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Tuple (Solo (..)) where

import Skolem.Solo (Solo (..))
