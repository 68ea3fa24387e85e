{-# LANGUAGE NoImplicitPrelude #-}
module System.FilePath.Posix (module System.FilePath) where

import System.FilePath
