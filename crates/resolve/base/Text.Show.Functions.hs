{-# LANGUAGE NoImplicitPrelude #-}
module Text.Show.Functions where

import Skolem.Base (Show)

instance Show (a -> b)
