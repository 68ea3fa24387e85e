{-# LANGUAGE NoImplicitPrelude #-}
module Debug.Trace where

import Skolem.Base (Applicative, IO, Show, String)

putTraceMsg, traceEventIO, traceIO, traceMarkerIO :: String -> IO ()
trace, traceEvent, traceMarker, traceStack :: String -> a -> a
traceId :: String -> String
traceM :: Applicative f => String -> f ()
traceShow :: Show a => a -> b -> b
traceShowId :: Show a => a -> a
traceShowM :: (Show a, Applicative f) => a -> f ()
