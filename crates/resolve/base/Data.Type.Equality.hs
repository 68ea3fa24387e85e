{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Data.Type.Equality where

import Data.Type.Bool (type (&&))
import Skolem.Base (Bool (..), Bounded, Enum, Eq, Maybe, Ord, Read, Show)

-- unsupported: (:~~:) HRefl (~~)

infix 4 :~:, ==

data a :~: b where
  Refl :: a :~: a

class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)

type (==) :: k -> k -> Bool
type family a == b where
  f a == g b = (f == g) && (a == b)
  a == a = 'True
  _ == _ = 'False

apply :: f :~: g -> a :~: b -> f a :~: g b
castWith :: a :~: b -> a -> b
gcastWith :: a :~: b -> (a ~ b => r) -> r
inner :: f a :~: g b -> a :~: b
outer :: f a :~: g b -> f :~: g
sym :: a :~: b -> b :~: a
trans :: a :~: b -> b :~: c -> a :~: c

instance a ~ b => Bounded (a :~: b)
instance a ~ b => Enum (a :~: b)
instance Eq (a :~: b)
instance Ord (a :~: b)
instance a ~ b => Read (a :~: b)
instance Show (a :~: b)
instance TestEquality ((:~:) a)
