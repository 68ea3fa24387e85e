{-# LANGUAGE NoImplicitPrelude #-}
module Data.Proxy where

import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Bounded, Enum, Eq, Foldable, Functor, Monad, Monoid, Ord, Read, Semigroup, Show,
  Traversable, Type)

data KProxy (t :: Type) = KProxy
data Proxy t = Proxy

asProxyTypeOf :: a -> proxy a -> a

instance Alternative Proxy
instance Applicative Proxy
instance Bounded (Proxy t)
instance Enum (Proxy s)
instance Eq (Proxy s)
instance Foldable Proxy
instance Functor Proxy
instance Monad Proxy
instance MonadPlus Proxy
instance Monoid (Proxy s)
instance Ord (Proxy s)
instance Read (Proxy t)
instance Semigroup (Proxy s)
instance Show (Proxy s)
instance Traversable Proxy
