{-# LANGUAGE NoImplicitPrelude #-}
module Data.Void where

import Skolem.Base (Eq, Functor, Ord, Read, Semigroup, Show)

data Void

absurd :: Void -> a
vacuous :: Functor f => f Void -> f a

instance Eq Void
instance Ord Void
instance Read Void
instance Semigroup Void
instance Show Void
