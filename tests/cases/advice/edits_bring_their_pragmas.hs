{-# LANGUAGE DataKinds #-}
import Control.Monad.State
import Data.Proxy
import GHC.TypeLits

size :: KnownNat n => Proxy n -> Integer
size _ = natVal (Proxy :: Proxy n) -- error: ambiguous-type

next :: Monad m => m Int
next = get -- error: missing-constraint
