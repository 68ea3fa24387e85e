{-# LANGUAGE DataKinds, TypeOperators, TypeFamilies, NoStarIsType, GADTs, KindSignatures #-}
{-# OPTIONS_GHC -fplugin GHC.TypeLits.Normalise #-}
import Data.Proxy
import Data.Type.Equality
import GHC.TypeLits

data Vec (n :: Nat) a where
  Nil :: Vec 0 a
  Cons :: a -> Vec n a -> Vec (n + 1) a

append :: Vec n a -> Vec m a -> Vec (n + m) a
append Nil ys = ys
append (Cons x xs) ys = Cons x (append xs ys)

pairs :: Vec n a -> Vec n b -> Vec n (a, b)
pairs (Cons x xs) (Cons y ys) = Cons (x, y) (pairs xs ys)
pairs _ _ = undefined

flatten :: Vec n (Vec m a) -> Vec (n * m) a
flatten Nil = Nil
flatten (Cons xs rest) = append xs (flatten rest)

rest :: Vec (n + 1) a -> Vec n a
rest (Cons _ xs) = xs
rest _ = undefined

second :: Vec (2 + n) a -> Vec n a
second = rest . rest

square :: Proxy a -> Proxy b -> ((a + b) ^ 2) :~: (a * a + 2 * a * b + b * b)
square _ _ = Refl

doubles :: Proxy n -> (2 ^ (n + 1)) :~: (2 ^ n + 2 ^ n)
doubles _ = Refl

halves :: (2 * n) :~: (2 * m) -> Proxy n -> Proxy m -> n :~: m
halves Refl _ _ = Refl

positive :: 1 <= n => Vec n a -> ()
positive _ = ()

grown :: Vec n a -> Vec (n + 2) a -> ()
grown _ = positive

chained :: (2 <= k, k <= n) => Proxy k -> Vec n a -> ()
chained _ = positive

nonEmpty :: Vec n a -> ()
nonEmpty xs@(Cons _ _) = positive xs
nonEmpty Nil = ()

restored :: 1 <= n => Proxy n -> (n - 1 + 1) :~: n
restored _ = Refl

mayBeZero :: Proxy n -> (n - 1 + 1) :~: n
mayBeZero _ = Refl -- error: stuck-equality

mayBeEmpty :: Vec n a -> ()
mayBeEmpty = positive -- error: false-equality

-- The plugin accepts this one, though it fails where `k` is 0.
factorMayBeZero :: (k * n) :~: (k * m) -> Proxy k -> Proxy n -> Proxy m -> n :~: m
factorMayBeZero Refl _ _ _ = Refl -- error: stuck-equality

offByOne :: Proxy n -> (2 * (n + 1)) :~: (2 * n + 1)
offByOne _ = Refl -- error: false-equality
