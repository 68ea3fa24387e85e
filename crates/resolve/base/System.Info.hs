{-# LANGUAGE NoImplicitPrelude #-}
module System.Info where

import Data.Version (Version)
import Skolem.Base (String)

arch, compilerName, os :: String
compilerVersion, fullCompilerVersion :: Version
