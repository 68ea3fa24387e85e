{-# LANGUAGE NoImplicitPrelude #-}
module Data.Semigroup
  ( module Data.Semigroup, All (..), Any (..), Dual (..), Endo (..), Product (..), Semigroup (..), Sum (..)
  ) where

import Data.Bifunctor (Bifunctor)
import Data.Monoid (All (..), Any (..), Dual (..), Endo (..), Product (..), Sum (..))
import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Bounded, Enum, Eq, Foldable, Functor, Integral, Maybe, Monad, Monoid, Num, Ord, Read,
  Semigroup (..), Show, Traversable)
import Skolem.MonadFix (MonadFix)

data Arg a b = Arg a b
newtype First a = First {getFirst :: a}
newtype Last a = Last {getLast :: a}
newtype Max a = Max {getMax :: a}
newtype Min a = Min {getMin :: a}
newtype Option a = Option {getOption :: Maybe a}
newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m}
type ArgMax a b = Max (Arg a b)
type ArgMin a b = Min (Arg a b)

cycle1 :: Semigroup m => m -> m
diff :: Semigroup m => m -> Endo m
mtimesDefault, stimesIdempotentMonoid, stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
option :: b -> (a -> b) -> Option a -> b
stimesIdempotent :: Integral b => b -> a -> a

instance Alternative Option
instance Applicative First
instance Applicative Last
instance Applicative Max
instance Applicative Min
instance Applicative Option
instance Bifunctor Arg
instance Bounded a => Bounded (First a)
instance Bounded a => Bounded (Last a)
instance Bounded a => Bounded (Max a)
instance Bounded a => Bounded (Min a)
instance Bounded m => Bounded (WrappedMonoid m)
instance Enum a => Enum (First a)
instance Enum a => Enum (Last a)
instance Enum a => Enum (Max a)
instance Enum a => Enum (Min a)
instance Enum a => Enum (WrappedMonoid a)
instance Eq a => Eq (Arg a b)
instance Eq a => Eq (First a)
instance Eq a => Eq (Last a)
instance Eq a => Eq (Max a)
instance Eq a => Eq (Min a)
instance Eq a => Eq (Option a)
instance Eq m => Eq (WrappedMonoid m)
instance Foldable (Arg a)
instance Foldable First
instance Foldable Last
instance Foldable Max
instance Foldable Min
instance Foldable Option
instance Functor (Arg a)
instance Functor First
instance Functor Last
instance Functor Max
instance Functor Min
instance Functor Option
instance Monad First
instance Monad Last
instance Monad Max
instance Monad Min
instance Monad Option
instance MonadFix First
instance MonadFix Last
instance MonadFix Max
instance MonadFix Min
instance MonadFix Option
instance MonadPlus Option
instance (Ord a, Bounded a) => Monoid (Max a)
instance (Ord a, Bounded a) => Monoid (Min a)
instance Semigroup a => Monoid (Option a)
instance Monoid m => Monoid (WrappedMonoid m)
instance Num a => Num (Max a)
instance Num a => Num (Min a)
instance Ord a => Ord (Arg a b)
instance Ord a => Ord (First a)
instance Ord a => Ord (Last a)
instance Ord a => Ord (Max a)
instance Ord a => Ord (Min a)
instance Ord a => Ord (Option a)
instance Ord m => Ord (WrappedMonoid m)
instance (Read a, Read b) => Read (Arg a b)
instance Read a => Read (First a)
instance Read a => Read (Last a)
instance Read a => Read (Max a)
instance Read a => Read (Min a)
instance Read a => Read (Option a)
instance Read m => Read (WrappedMonoid m)
instance Semigroup (First a)
instance Semigroup (Last a)
instance Ord a => Semigroup (Max a)
instance Ord a => Semigroup (Min a)
instance Semigroup a => Semigroup (Option a)
instance Monoid m => Semigroup (WrappedMonoid m)
instance (Show a, Show b) => Show (Arg a b)
instance Show a => Show (First a)
instance Show a => Show (Last a)
instance Show a => Show (Max a)
instance Show a => Show (Min a)
instance Show a => Show (Option a)
instance Show m => Show (WrappedMonoid m)
instance Traversable (Arg a)
instance Traversable First
instance Traversable Last
instance Traversable Max
instance Traversable Min
instance Traversable Option
