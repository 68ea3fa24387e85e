{-# LANGUAGE NoImplicitPrelude #-}
module Data.Coerce (module Data.Coerce, Coercible) where

import Skolem.Base (RuntimeRep)
import Skolem.Coercible (Coercible)

coerce :: forall (k :: RuntimeRep) a b. Coercible a b => a -> b
