{-# LANGUAGE NoImplicitPrelude #-}
module Data.Enum (Enum (..)) where

import Skolem.Base (Enum (..))

-- newer: Enum enumFrom enumFromThen enumFromThenTo enumFromTo fromEnum pred succ toEnum
