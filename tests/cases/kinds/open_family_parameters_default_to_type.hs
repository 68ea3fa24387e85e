{-# LANGUAGE PolyKinds #-}
import Data.Proxy

type family Open a
type family Closed a where
  Closed a = a

closed :: Proxy (Closed Maybe)
closed = Proxy

open :: Proxy (Open Maybe) -- error: too-few-type-arguments
open = Proxy
