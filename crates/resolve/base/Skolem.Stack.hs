{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.Stack where

import Skolem.Base (Eq, Int, Show, String)
import Skolem.IsList (IsList (Item))

data CallStack
data CostCentre
data CostCentreStack
data SrcLoc = SrcLoc {srcLocPackage :: String, srcLocModule :: String, srcLocFile :: String, srcLocStartLine :: Int,
    srcLocStartCol :: Int, srcLocEndLine :: Int, srcLocEndCol :: Int}

instance Eq SrcLoc
instance IsList CallStack where
  type Item CallStack = (String, SrcLoc)
instance Show CallStack
instance Show SrcLoc
