import Data.Proxy
import GHC.TypeLits

turn :: Proxy n -> Proxy (n + 1) -> Proxy (1 + n)
turn _ p = p -- error: stuck-equality

grow :: Proxy n -> Proxy (n + n) -> Proxy (n + 1)
grow _ p = p -- error: false-equality

next :: forall n. KnownNat n => Proxy n -> Integer
next _ = natVal (Proxy :: Proxy (n + 1)) -- error: missing-constraint
