{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module GHC.TypeError (module GHC.TypeError, ErrorMessage (..), TypeError) where

import Skolem.Base (Bool (True), Constraint)
import Skolem.TypeLits (ErrorMessage (..), TypeError)

-- unsupported: Unsatisfiable unsatisfiable
-- newer: (:$$:) (:<>:) Assert ErrorMessage ShowType Text TypeError

type family Assert (check :: Bool) (message :: Constraint) :: Constraint where
  Assert 'True _ = ()
  Assert _ message = message
