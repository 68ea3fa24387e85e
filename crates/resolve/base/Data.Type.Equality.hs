{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Data.Type.Equality (module Data.Type.Equality, type (~~)) where

import Data.Type.Bool (type (&&))
import Skolem.Base (Bool (..), Bounded, Enum, Eq, Maybe, Ord, Read, Show, Type)
import Skolem.Equality (type (~~))

infix 4 :~:, :~~:, ==

data a :~: b where
  Refl :: a :~: a
type (:~~:) :: k1 -> k2 -> Type
data a :~~: b where
  HRefl :: a :~~: a

type (==) :: k -> k -> Bool
type family a == b where
  f a == g b = (f == g) && (a == b)
  a == a = 'True
  _ == _ = 'False

class TestEquality f where
  testEquality :: forall a b. f a -> f b -> Maybe (a :~: b)

apply :: forall {k1} {k2} (f :: k1 -> k2) (g :: k1 -> k2) (a :: k1) (b :: k1). f :~: g -> a :~: b -> f a :~: g b
castWith :: a :~: b -> a -> b
gcastWith :: forall {k} (a :: k) (b :: k) r. a :~: b -> (a ~ b => r) -> r
inner :: forall {k1} {k2} (f :: k1 -> k2) (a :: k1) (g :: k1 -> k2) (b :: k1). f a :~: g b -> a :~: b
outer :: forall {k1} {k2} (f :: k1 -> k2) (a :: k1) (g :: k1 -> k2) (b :: k1). f a :~: g b -> f :~: g
sym :: forall {k} (a :: k) (b :: k). a :~: b -> b :~: a
trans :: forall {k} (a :: k) (b :: k) (c :: k). a :~: b -> b :~: c -> a :~: c

instance a ~ b => Bounded (a :~: b)
instance a ~ b => Enum (a :~: b)
instance Eq (a :~: b)
instance Ord (a :~: b)
instance a ~ b => Read (a :~: b)
instance Show (a :~: b)
instance TestEquality ((:~:) a)
instance a ~~ b => Bounded (a :~~: b)
instance a ~~ b => Enum (a :~~: b)
instance Eq (a :~~: b)
instance Ord (a :~~: b)
instance a ~~ b => Read (a :~~: b)
instance Show (a :~~: b)
instance TestEquality ((:~~:) a)
