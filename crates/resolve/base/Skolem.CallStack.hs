{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.CallStack where

import Skolem.Base (Constraint)

type HasCallStack = (() :: Constraint)
