{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Parsec.Pos where

import Skolem.Base (Eq, Int, Ord, Show, String)

data SourcePos
type Column = Int
type Line = Int
type SourceName = String

instance Eq SourcePos
instance Ord SourcePos
instance Show SourcePos
