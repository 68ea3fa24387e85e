{-# LANGUAGE NoImplicitPrelude #-}
module GHC.IsList (IsList (..)) where

import Skolem.IsList (IsList (..))

-- newer: IsList Item fromList fromListN toList
