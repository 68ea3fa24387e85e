{-# LANGUAGE DataKinds, GADTs, TypeFamilies, TypeOperators #-}
{-# OPTIONS_GHC -fplugin GHC.TypeLits.Normalise #-}
import Data.Proxy
import GHC.TypeLits

type family Bits (n :: Nat)

swapped :: Proxy a -> Proxy b -> Bits (a + b) -> Bits (b + a)
swapped _ _ bits = bits

data Tree depth where
  Leaf :: Tree 0
  Fork :: Tree d -> Tree d -> Tree (d + 1)

plus :: Proxy a -> Proxy b -> Proxy (a + b)
plus _ _ = Proxy

leaves :: Tree d -> Proxy (2 ^ d)
leaves Leaf = Proxy :: Proxy 1
leaves (Fork left right) = plus (leaves left) (leaves right)

shifted :: Proxy a -> Bits (a + 1) -> Bits a
shifted _ bits = bits -- error: stuck-equality
