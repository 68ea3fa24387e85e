{-# LANGUAGE NoImplicitPrelude #-}
module Text.ParserCombinators.Parsec.Perm (PermParser, (<$$>), (<$?>), (<|?>), (<||>), permute) where

import Text.Parsec.Perm (PermParser, (<$$>), (<$?>), (<|?>), (<||>), permute)
