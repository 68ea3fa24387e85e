{-# LANGUAGE NoImplicitPrelude #-}
module Data.Tuple (module Data.Tuple, curry, fst, snd, uncurry, Solo (..), getSolo, pattern MkSolo) where

import Skolem.Base (curry, fst, snd, uncurry)
import Skolem.Solo (pattern MkSolo, Solo (..), getSolo)

-- newer: MkSolo Solo getSolo

swap :: (a, b) -> (b, a)
