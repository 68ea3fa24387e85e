-- A literal has its kind even if nothing imports `GHC.TypeLits`.
{-# LANGUAGE DataKinds, TypeFamilies #-}
import Data.Proxy

named :: Proxy "name"
named = Proxy

other :: Proxy 2
other = (Proxy :: Proxy 1) -- error: type-mismatch

wrong :: Maybe "name" -- error: kind-mismatch
wrong = Nothing
