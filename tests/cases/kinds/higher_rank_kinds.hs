import Data.Kind
import Data.Proxy

data Both (f :: forall k. k -> Type) = Both (f Int) (f Maybe)

both :: Both Proxy
both = Both Proxy Proxy

convert :: forall (f :: forall k. k -> Type). f Int -> f Maybe
convert = undefined

type Wrong = Both Maybe -- error: kind-mismatch
