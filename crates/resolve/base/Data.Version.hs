{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Data.Version where

import Skolem.Base (Eq, Int, Ord, Read, Show, String)
import Skolem.IsList (IsList (Item))
import Skolem.ParserCombinators.ReadP (ReadP)

data Version = Version {versionBranch :: [Int], versionTags :: [String]}

makeVersion :: [Int] -> Version
parseVersion :: ReadP Version
showVersion :: Version -> String

instance Eq Version
instance IsList Version where
  type Item Version = Int
instance Ord Version
instance Read Version
instance Show Version
