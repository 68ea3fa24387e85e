{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Exts where

import Skolem.Base (Eq)

data SPEC = SPEC | SPEC2
data SpecConstrAnnotation = NoSpecConstr | ForceSpecConstr

type family Any :: k where

instance Eq SpecConstrAnnotation
