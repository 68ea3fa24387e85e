{-# LANGUAGE NoImplicitPrelude #-}
module Data.Eq (Eq (..)) where

import Skolem.Base (Eq (..))
