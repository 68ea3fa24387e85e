{-# LANGUAGE NoImplicitPrelude #-}
module System.CPUTime where

import Skolem.Base (IO, Integer)

cpuTimePrecision :: Integer
getCPUTime :: IO Integer
