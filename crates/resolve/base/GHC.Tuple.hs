{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Tuple (Solo (..), getSolo) where

import Skolem.Solo (Solo (..), getSolo)

-- newer: getSolo
