{-# LANGUAGE NoImplicitPrelude #-}
module Text.ParserCombinators.Parsec.Error (module Text.ParserCombinators.Parsec.Error, module Text.Parsec.Error) where

import Skolem.Base (Bool, Ordering)
import Text.Parsec.Error

messageCompare :: Message -> Message -> Ordering
messageEq :: Message -> Message -> Bool
