{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Read.Lex where

import Skolem.Base (Eq, Show)

data Number

instance Eq Number
instance Show Number
