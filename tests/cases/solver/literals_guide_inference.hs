{-# LANGUAGE DataKinds, TypeOperators, TypeFamilies, NoStarIsType, GADTs #-}
import Data.Proxy
import Data.Type.Equality
import GHC.TypeLits

predecessor :: Proxy (n + 1) -> Proxy n
predecessor _ = Proxy

half :: Proxy (2 * n) -> Proxy n
half _ = Proxy

logarithm :: Proxy (2 ^ n) -> Proxy n
logarithm _ = Proxy

root :: Proxy (n ^ 2) -> Proxy n
root _ = Proxy

minuend :: Proxy (n - 2) -> Proxy n
minuend _ = Proxy

suffix :: Proxy (AppendSymbol "un" s) -> Proxy s
suffix _ = Proxy

numbers :: [Integer]
numbers = [natVal (predecessor four), natVal (half four), natVal (logarithm four), natVal (root four), natVal (minuend four)]
  where four = Proxy :: Proxy 4

word :: String
word = symbolVal (suffix (Proxy :: Proxy "undo"))

cancels :: KnownNat m => Proxy m -> Proxy (m + 1) -> Integer
cancels _ = natVal . predecessor

odd :: Integer
odd = natVal (half (Proxy :: Proxy 3)) -- error: ambiguous-type

-- The rules choose types, and prove nothing.
injective :: (n + 1) :~: (m + 1) -> Proxy n -> Proxy m -> n :~: m
injective Refl _ _ = Refl -- error: stuck-equality
