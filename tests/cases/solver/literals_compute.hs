{-# LANGUAGE DataKinds, TypeOperators, TypeFamilies, NoStarIsType, GADTs #-}
import Data.Proxy
import Data.Type.Equality
import GHC.TypeLits

arithmetic :: '[2 + 3, 2 * 3, 7 - 7, Div 7 2, Mod 7 2, Log2 1023, 0 ^ 0, 0 ^ 5] :~: '[5, 6, 0, 3, 1, 9, 1, 0]
arithmetic = Refl

large :: (2 ^ 70 + 1) :~: 1180591620717411303425
large = Refl

comparisons :: '(3 <=? 2, CmpNat 9 10, CmpSymbol "b" "ab") :~: '( 'False, 'LT, 'GT)
comparisons = Refl

text :: AppendSymbol "type" "lits" :~: "typelits"
text = Refl

units :: Proxy n -> '[0 + n, n * 1, n * 0, n ^ 1, n ^ 0, n - 0, Div n 1, Mod n 1] :~: '[n, n, 0, n, 1, n, n, 0]
units _ = Refl

underGivens :: n :~: 2 -> m :~: k -> '(n * n, m <=? k) :~: '(4, 'True)
underGivens Refl Refl = Refl

type family IsZero (n :: Nat) :: Bool where
  IsZero 0 = 'True
  IsZero n = 'False

apart :: IsZero (1 + 2) :~: 'False
apart = Refl

wrong :: (2 + 2) :~: 5
wrong = Refl -- error: type-mismatch

negative :: (1 - 2) :~: 0
negative = Refl -- error: stuck-equality

commutes :: Proxy n -> (n + 1) :~: (1 + n)
commutes _ = Refl -- error: stuck-equality

known :: Integer
known = natVal (Proxy :: Proxy (6 * 7)) + toInteger (length (symbolVal (Proxy :: Proxy (AppendSymbol "a" "b"))))

refined :: n :~: 3 -> Proxy n -> Integer
refined Refl = natVal

successor :: KnownNat n => Proxy n -> Proxy (n + 1) -> Integer
successor _ = natVal -- error: missing-constraint
