{-# LANGUAGE NoImplicitPrelude #-}
module Text.Show (module Text.Show, Show (..), ShowS, showChar, showParen, showString, shows) where

import Skolem.Base (Show (..), ShowS, showChar, showParen, showString, shows)

showListWith :: (a -> ShowS) -> [a] -> ShowS
