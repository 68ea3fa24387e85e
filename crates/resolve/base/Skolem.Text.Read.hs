{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Text.Read where

import Skolem.Base (Either, String)
import Skolem.Text (Text)

type IReader t a = t -> Either String (a, t)
type Reader a = IReader Text a
