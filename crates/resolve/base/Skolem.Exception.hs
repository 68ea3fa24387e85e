{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Exception where

import Data.Void (Void)
import Skolem.Base (IOException, Maybe, Show, String)
import Skolem.Typeable (Typeable)

data SomeException where
  SomeException :: Exception e => e -> SomeException

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  {-# MINIMAL #-}

instance Exception IOException
instance Exception SomeException
instance Exception Void
instance Show SomeException
