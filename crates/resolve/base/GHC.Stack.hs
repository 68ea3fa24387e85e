{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Stack (module GHC.Stack, CallStack, CostCentre, CostCentreStack, HasCallStack, SrcLoc (..)) where

import Skolem.Base (IO, String)
import Skolem.CString (CString)
import Skolem.CallStack (HasCallStack)
import Skolem.Ptr (Ptr)
import Skolem.Stack (CallStack, CostCentre, CostCentreStack, SrcLoc (..))

callStack, emptyCallStack :: CallStack
ccLabel, ccModule, ccSrcSpan :: Ptr CostCentre -> IO CString
ccsCC :: Ptr CostCentreStack -> IO (Ptr CostCentre)
ccsParent :: Ptr CostCentreStack -> IO (Ptr CostCentreStack)
ccsToStrings :: Ptr CostCentreStack -> IO [String]
clearCCS :: IO a -> IO a
currentCallStack :: IO [String]
errorWithStackTrace :: String -> a
freezeCallStack, popCallStack :: CallStack -> CallStack
fromCallSiteList :: [(String, SrcLoc)] -> CallStack
getCCSOf :: a -> IO (Ptr CostCentreStack)
getCallStack :: CallStack -> [(String, SrcLoc)]
getCurrentCCS :: dummy -> IO (Ptr CostCentreStack)
prettyCallStack :: CallStack -> String
prettySrcLoc :: SrcLoc -> String
pushCallStack :: (String, SrcLoc) -> CallStack -> CallStack
renderStack :: [String] -> String
whoCreated :: a -> IO [String]
withFrozenCallStack :: a -> a
