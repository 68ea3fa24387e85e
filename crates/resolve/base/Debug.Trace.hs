{-# LANGUAGE NoImplicitPrelude #-}
module Debug.Trace where

import Skolem.Base (Applicative, IO, Show, String)

-- newer: traceEventWith traceShowWith traceWith

putTraceMsg, traceEventIO, traceIO, traceMarkerIO :: String -> IO ()
trace, traceEvent, traceMarker, traceStack :: String -> a -> a
traceId :: String -> String
traceM :: Applicative f => String -> f ()
traceShow :: Show a => a -> b -> b
traceShowId :: Show a => a -> a
traceShowM :: (Show a, Applicative f) => a -> f ()

traceEventWith, traceWith :: (a -> String) -> a -> a
traceShowWith :: Show b => (a -> b) -> a -> a
