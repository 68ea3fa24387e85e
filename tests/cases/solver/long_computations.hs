{-# LANGUAGE DataKinds, TypeOperators, TypeFamilies, UndecidableInstances, GADTs, PolyKinds #-}
import Data.Proxy
import Data.Type.Equality
import GHC.TypeLits

type family Fibonacci (n :: Nat) :: Nat where
  Fibonacci 0 = 0
  Fibonacci 1 = 1
  Fibonacci n = Fibonacci (n - 1) + Fibonacci (n - 2)

type family Length (xs :: [k]) :: Nat where
  Length '[] = 0
  Length (x ': xs) = 1 + Length xs

type family Replicate (n :: Nat) (x :: k) :: [k] where
  Replicate 0 x = '[]
  Replicate n x = x ': Replicate (n - 1) x

type family Last a b where Last a b = b
type family Open a

callsAreShared :: Fibonacci 90 :~: 2880067194370816120
callsAreShared = Refl

overUnknowns :: Proxy a -> Length (Replicate 90 (Open a)) :~: 90
overUnknowns _ = Refl

thenByGivens :: Open Int :~: Bool -> Last (Fibonacci 90) (Open (Last (Fibonacci 80) Int)) :~: Bool
thenByGivens Refl = Refl

wrong :: Length (Replicate 90 Int) :~: 91
wrong = Refl -- error: type-mismatch
