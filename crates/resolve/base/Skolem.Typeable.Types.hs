{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Typeable.Types where

import Skolem.Base (Eq, Ord, Show)
import Skolem.Reflection (SomeTypeRep)

data Fingerprint
type TypeRep = SomeTypeRep

instance Eq Fingerprint
instance Ord Fingerprint
instance Show Fingerprint
