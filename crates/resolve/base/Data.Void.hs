{-# LANGUAGE NoImplicitPrelude #-}
module Data.Void where

import Skolem.Base (Eq, Functor, Ord, Read, Semigroup, Show)

-- Really empty. Any other type without constructors in these interfaces is abstract.
data Void

absurd :: Void -> a
vacuous :: Functor f => f Void -> f a

instance Eq Void
instance Ord Void
instance Read Void
instance Semigroup Void
instance Show Void
