{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Data.Monoid (module Data.Monoid, Monoid (..), (<>)) where

import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Bool, Bounded, Enum, Eq, Foldable, Functor, Maybe, Monad, MonadFail, Monoid (..), Num,
  Ord, Read, Semigroup ((<>)), Show, Traversable, Type)
import Skolem.MonadFix (MonadFix)

newtype All = All {getAll :: Bool}
newtype Alt f a = Alt {getAlt :: f a}
newtype Any = Any {getAny :: Bool}
newtype Ap f a = Ap {getAp :: f a}
newtype Dual a = Dual {getDual :: a}
newtype Endo a = Endo {appEndo :: a -> a}
newtype First a = First {getFirst :: Maybe a}
newtype Last a = Last {getLast :: Maybe a}
newtype Product a = Product {getProduct :: a}
newtype Sum a = Sum {getSum :: a}

instance Alternative f => Alternative (Alt f)
instance Alternative f => Alternative (Ap f)
instance Applicative f => Applicative (Alt f)
instance Applicative f => Applicative (Ap f)
instance Applicative Dual
instance Applicative First
instance Applicative Last
instance Applicative Product
instance Applicative Sum
instance Bounded All
instance Bounded Any
instance (Applicative f, Bounded a) => Bounded (Ap f a)
instance Bounded a => Bounded (Dual a)
instance Bounded a => Bounded (Product a)
instance Bounded a => Bounded (Sum a)
instance Enum (f a) => Enum (Alt f a)
instance Enum (f a) => Enum (Ap f a)
instance Eq All
instance Eq (f a) => Eq (Alt f a)
instance Eq Any
instance Eq (f a) => Eq (Ap f a)
instance Eq a => Eq (Dual a)
instance Eq a => Eq (First a)
instance Eq a => Eq (Last a)
instance Eq a => Eq (Product a)
instance Eq a => Eq (Sum a)
instance Foldable f => Foldable (Alt f)
instance Foldable f => Foldable (Ap f)
instance Foldable Dual
instance Foldable First
instance Foldable Last
instance Foldable Product
instance Foldable Sum
instance Functor f => Functor (Alt f)
instance Functor f => Functor (Ap f)
instance Functor Dual
instance Functor First
instance Functor Last
instance Functor Product
instance Functor Sum
instance Monad f => Monad (Alt f)
instance Monad f => Monad (Ap f)
instance Monad Dual
instance Monad First
instance Monad Last
instance Monad Product
instance Monad Sum
instance MonadFail f => MonadFail (Ap f)
instance MonadFix f => MonadFix (Alt f)
instance MonadFix f => MonadFix (Ap f)
instance MonadFix Dual
instance MonadFix First
instance MonadFix Last
instance MonadFix Product
instance MonadFix Sum
instance MonadPlus f => MonadPlus (Alt f)
instance MonadPlus f => MonadPlus (Ap f)
instance Monoid All
instance Alternative f => Monoid (Alt f (a :: Type))
instance Monoid Any
instance (Applicative f, Monoid a) => Monoid (Ap f a)
instance Monoid a => Monoid (Dual a)
instance Monoid (Endo a)
instance Monoid (First a)
instance Monoid (Last a)
instance Num a => Monoid (Product a)
instance Num a => Monoid (Sum a)
instance Num (f a) => Num (Alt f a)
instance (Applicative f, Num a) => Num (Ap f a)
instance Num a => Num (Product a)
instance Num a => Num (Sum a)
instance Ord All
instance Ord (f a) => Ord (Alt f a)
instance Ord Any
instance Ord (f a) => Ord (Ap f a)
instance Ord a => Ord (Dual a)
instance Ord a => Ord (First a)
instance Ord a => Ord (Last a)
instance Ord a => Ord (Product a)
instance Ord a => Ord (Sum a)
instance Read All
instance Read (f a) => Read (Alt f a)
instance Read Any
instance Read (f a) => Read (Ap f a)
instance Read a => Read (Dual a)
instance Read a => Read (First a)
instance Read a => Read (Last a)
instance Read a => Read (Product a)
instance Read a => Read (Sum a)
instance Semigroup All
instance Alternative f => Semigroup (Alt f (a :: Type))
instance Semigroup Any
instance (Applicative f, Semigroup a) => Semigroup (Ap f a)
instance Semigroup a => Semigroup (Dual a)
instance Semigroup (Endo a)
instance Semigroup (First a)
instance Semigroup (Last a)
instance Num a => Semigroup (Product a)
instance Num a => Semigroup (Sum a)
instance Show All
instance Show (f a) => Show (Alt f a)
instance Show Any
instance Show (f a) => Show (Ap f a)
instance Show a => Show (Dual a)
instance Show a => Show (First a)
instance Show a => Show (Last a)
instance Show a => Show (Product a)
instance Show a => Show (Sum a)
instance Traversable f => Traversable (Alt f)
instance Traversable f => Traversable (Ap f)
instance Traversable Dual
instance Traversable First
instance Traversable Last
instance Traversable Product
instance Traversable Sum
