{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Concurrent where

import Skolem.Base (Bounded, Enum, Eq, Integral, Num, Ord, Read, Real, Show)

data Fd
data ThreadId

instance Bounded Fd
instance Enum Fd
instance Eq Fd
instance Eq ThreadId
instance Integral Fd
instance Num Fd
instance Ord Fd
instance Ord ThreadId
instance Read Fd
instance Real Fd
instance Show Fd
instance Show ThreadId
