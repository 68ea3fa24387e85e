{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Data.Type.Coercion where

import Control.Category (Category)
import Data.Type.Equality ((:~:), (:~~:))
import Skolem.Base (Bounded, Coercible, Enum, Eq, Maybe, Ord, Read, Show, Type)

data Coercion a b where
  Coercion :: Coercible a b => Coercion a b

class TestCoercion f where
  testCoercion :: forall a b. f a -> f b -> Maybe (Coercion a b)

coerceWith :: Coercion a b -> a -> b
gcoerceWith :: forall {k} (a :: k) (b :: k) r. Coercion a b -> (Coercible a b => r) -> r
repr :: forall {k} (a :: k) (b :: k). a :~: b -> Coercion a b
sym :: forall {k} (a :: k) (b :: k). Coercion a b -> Coercion b a
trans :: forall {k} (a :: k) (b :: k) (c :: k). Coercion a b -> Coercion b c -> Coercion a c

instance Coercible a b => Bounded (Coercion a b)
instance Category Coercion
instance Coercible a b => Enum (Coercion a b)
instance Eq (Coercion a b)
instance Ord (Coercion a b)
instance Coercible a b => Read (Coercion a b)
instance Show (Coercion a b)
instance TestCoercion ((:~:) a)
instance TestCoercion (Coercion a)
instance TestCoercion ((:~~:) a)
