{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Records (HasField (..)) where

import Skolem.Records (HasField (..))
