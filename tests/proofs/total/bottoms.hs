import Data.Function (fix)
import Peano
import Unsafe.Coerce

data Equal a b where Same :: Equal a a
data Perhaps a = Nope | Yes { it :: a }
type Not a = a -> Void

impossible :: Not ('Z :~: 'S n)
impossible proof = case proof of {}

mine :: Equal Int Bool
mine = undefined -- error: not-a-proof

coerced :: Int :~: Bool
coerced = unsafeCoerce Refl -- error: not-a-proof

refused :: Not (SNat n)
refused _ = error "no" -- error: not-a-proof

fixed :: Void
fixed = fix id -- error: not-a-proof

partial :: SNat n -> n :~: 'Z
partial SZ = Refl -- error: not-a-proof -- warning: missing-patterns

lambda :: SNat n -> n :~: 'Z
lambda = \SZ -> Refl -- error: not-a-proof

guarded :: Bool -> a :~: a
guarded b | b = Refl -- error: not-a-proof -- warning: missing-patterns

lazy :: Maybe Void -> Void
lazy ~(Just v) = v -- error: not-a-proof

selected :: Void
selected = it Nope -- error: not-a-proof

unbuilt :: Void
unbuilt = case Yes {} of { Yes v -> v; Nope -> unbuilt } -- error: not-a-proof

unfinished :: Void
unfinished = _ -- error: not-a-proof -- error: typed-hole

ordinary :: Int
ordinary = undefined

local :: Int -> Bool
local n = castWith lemma n
  where
    lemma :: Int :~: Bool
    lemma = lemma -- error: not-a-proof
