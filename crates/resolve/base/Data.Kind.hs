{-# LANGUAGE NoImplicitPrelude #-}
module Data.Kind (Constraint, Type) where

import Skolem.Base (Constraint, Type)

-- unsupported: FUN
