{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.Text where

import Skolem.Base (Char, Eq, Monoid, Ord, Read, Semigroup, Show)
import Skolem.IsList (IsList (Item))
import Skolem.Printf (PrintfArg)
import Skolem.String (IsString)

data Text

instance Eq Text
instance IsList Text where
  type Item Text = Char
instance IsString Text
instance Monoid Text
instance Ord Text
instance PrintfArg Text
instance Read Text
instance Semigroup Text
instance Show Text
