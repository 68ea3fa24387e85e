{-# LANGUAGE NoImplicitPrelude #-}
module Control.Applicative
  ( module Control.Applicative, Alternative (..), Applicative (..), Const (..), (<$), (<$>)
  ) where

import Data.Functor.Const (Const (..))
import Skolem.Alternative (Alternative (..), MonadPlus)
import Skolem.Arrow (Arrow, ArrowPlus, ArrowZero)
import Skolem.Base

infixl 4 <**>

newtype ZipList a = ZipList {getZipList :: [a]}
newtype WrappedMonad m (a :: Type) = WrapMonad {unwrapMonad :: m a}
newtype WrappedArrow a (b :: Type) (c :: Type) = WrapArrow {unwrapArrow :: a b c}

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
liftA :: Applicative f => (a -> b) -> f a -> f b
liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
optional :: Alternative f => f a -> f (Maybe a)

instance (ArrowZero a, ArrowPlus a) => Alternative (WrappedArrow a b)
instance Arrow a => Applicative (WrappedArrow a b)
instance Arrow a => Functor (WrappedArrow a b)
instance MonadPlus m => Alternative (WrappedMonad m)
instance Monad m => Applicative (WrappedMonad m)
instance Monad m => Functor (WrappedMonad m)
instance Monad m => Monad (WrappedMonad m)
instance Alternative ZipList
instance Applicative ZipList
instance Eq a => Eq (ZipList a)
instance Foldable ZipList
instance Functor ZipList
instance Ord a => Ord (ZipList a)
instance Read a => Read (ZipList a)
instance Show a => Show (ZipList a)
instance Traversable ZipList
