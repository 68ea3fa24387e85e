{-# LANGUAGE DataKinds, NoPolyKinds #-}
import Data.Proxy

newtype Box f = Box (f Int)

box :: Proxy 'Box -- error: invalid-kind
box = Proxy
