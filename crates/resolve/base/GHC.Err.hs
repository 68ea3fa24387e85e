{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Err (absentErr, error, errorWithoutStackTrace, undefined) where

import GHC.Base (absentErr)
import Skolem.Base (error, errorWithoutStackTrace, undefined)
