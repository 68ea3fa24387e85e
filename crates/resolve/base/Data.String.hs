{-# LANGUAGE NoImplicitPrelude #-}
module Data.String (module Data.String, String, lines, unlines, unwords, words) where

import Data.Functor.Const (Const)
import Data.Functor.Identity (Identity)
import Skolem.Base (Char, String, Type, lines, unlines, unwords, words)

class IsString a where
  fromString :: String -> a

instance IsString a => IsString (Const a (b :: Type))
instance IsString a => IsString (Identity a)
instance a ~ Char => IsString [a]
