{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Control.Applicative
  ( module Control.Applicative, Alternative (..), Applicative (..), Const (..), (<$), (<$>)
  ) where

import Control.Arrow (Arrow, ArrowPlus, ArrowZero)
import Data.Functor.Const (Const (..))
import Skolem.Alternative (Alternative (..), MonadPlus)
import Skolem.Base (Applicative (..), Eq, Foldable, Functor ((<$)), Maybe, Monad, Ord, Read, Show, Traversable, Type,
  (<$>))
import Skolem.IsList (IsList (Item))

infixl 4 <**>

newtype WrappedArrow (a :: Type -> Type -> Type) b c = WrapArrow {unwrapArrow :: a b c}
newtype WrappedMonad (m :: Type -> Type) a = WrapMonad {unwrapMonad :: m a}
newtype ZipList a = ZipList {getZipList :: [a]}

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
liftA :: Applicative f => (a -> b) -> f a -> f b
liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
optional :: Alternative f => f a -> f (Maybe a)

instance (ArrowZero a, ArrowPlus a) => Alternative (WrappedArrow a b)
instance MonadPlus m => Alternative (WrappedMonad m)
instance Alternative ZipList
instance Arrow a => Applicative (WrappedArrow a b)
instance Monad m => Applicative (WrappedMonad m)
instance Applicative ZipList
instance Eq a => Eq (ZipList a)
instance Foldable ZipList
instance Arrow a => Functor (WrappedArrow a b)
instance Monad m => Functor (WrappedMonad m)
instance Functor ZipList
instance IsList (ZipList a) where
  type Item (ZipList a) = a
instance Monad m => Monad (WrappedMonad m)
instance Ord a => Ord (ZipList a)
instance Read a => Read (ZipList a)
instance Show a => Show (ZipList a)
instance Traversable ZipList
