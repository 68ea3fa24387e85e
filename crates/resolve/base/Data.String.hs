{-# LANGUAGE NoImplicitPrelude #-}
module Data.String (IsString (..), String, lines, unlines, unwords, words) where

import Skolem.Base (String, lines, unlines, unwords, words)
import Skolem.String (IsString (..))
