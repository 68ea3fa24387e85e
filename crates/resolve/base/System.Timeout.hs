{-# LANGUAGE NoImplicitPrelude #-}
module System.Timeout where

import Skolem.Base (Eq, IO, Int, Maybe, Show)
import Skolem.Exception (Exception)

data Timeout

timeout :: Int -> IO a -> IO (Maybe a)

instance Eq Timeout
instance Exception Timeout
instance Show Timeout
