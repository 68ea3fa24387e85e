{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.ByteString.Builder where

import Skolem.Base (Monoid, Semigroup)
import Skolem.String (IsString)

data Builder

instance IsString Builder
instance Monoid Builder
instance Semigroup Builder
