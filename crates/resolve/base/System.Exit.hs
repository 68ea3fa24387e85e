{-# LANGUAGE NoImplicitPrelude #-}
module System.Exit where

import Skolem.Base (Eq, IO, Int, Ord, Read, Show, String)
import Skolem.Exception (Exception)

data ExitCode = ExitSuccess | ExitFailure Int

die :: String -> IO a
exitFailure, exitSuccess :: IO a
exitWith :: ExitCode -> IO a

instance Eq ExitCode
instance Exception ExitCode
instance Ord ExitCode
instance Read ExitCode
instance Show ExitCode
