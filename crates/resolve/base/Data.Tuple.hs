{-# LANGUAGE NoImplicitPrelude #-}
module Data.Tuple (module Data.Tuple, curry, fst, snd, uncurry, Solo (..), getSolo) where

import Skolem.Base (curry, fst, snd, uncurry)
import Skolem.Solo (Solo (..), getSolo)

-- newer: Solo getSolo

swap :: (a, b) -> (b, a)
