{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Time.Clock.POSIX where

import Control.DeepSeq (NFData)
import Data.Time.Clock (NominalDiffTime)
import Skolem.Base (Eq, Ord, Show)

data SystemTime
type POSIXTime = NominalDiffTime

instance Eq SystemTime
instance NFData SystemTime
instance Ord SystemTime
instance Show SystemTime
