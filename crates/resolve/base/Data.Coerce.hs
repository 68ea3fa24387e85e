{-# LANGUAGE NoImplicitPrelude #-}
module Data.Coerce (module Data.Coerce, Coercible) where

import Skolem.Base (Coercible, RuntimeRep)

coerce :: forall {k :: RuntimeRep} a b. Coercible a b => a -> b
