{-# LANGUAGE NoImplicitPrelude #-}
module Data.Tuple (module Data.Tuple, curry, fst, snd, uncurry) where

import Skolem.Base (curry, fst, snd, uncurry)

swap :: (a, b) -> (b, a)
