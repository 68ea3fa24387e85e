{-# LANGUAGE NoImplicitPrelude #-}
module Data.Unique where

import Skolem.Base (Eq, IO, Int, Ord)

data Unique

hashUnique :: Unique -> Int
newUnique :: IO Unique

instance Eq Unique
instance Ord Unique
