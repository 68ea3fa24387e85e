{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Tuple (Solo (..), getSolo, pattern MkSolo) where

import Skolem.Solo (pattern MkSolo, Solo (..), getSolo)

-- newer: MkSolo getSolo
