{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Skolem.Sequence where

import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Char, Eq, Foldable, Functor, Monad, Monoid, Ord, Read, Semigroup, Show, Traversable,
  Type)
import Skolem.IsList (IsList (Item))
import Skolem.MonadFix (MonadFix)
import Skolem.String (IsString)

infixr 5 :<
infixl 5 :>

data Seq :: Type -> Type
data ViewL a = EmptyL | a :< Seq a
data ViewR a = EmptyR | Seq a :> a

instance Alternative Seq
instance Applicative Seq
instance Eq a => Eq (Seq a)
instance Eq a => Eq (ViewL a)
instance Eq a => Eq (ViewR a)
instance Foldable Seq
instance Foldable ViewL
instance Foldable ViewR
instance Functor Seq
instance Functor ViewL
instance Functor ViewR
instance IsList (Seq a) where
  type Item (Seq a) = a
instance a ~ Char => IsString (Seq a)
instance Monad Seq
instance MonadFix Seq
instance MonadPlus Seq
instance Monoid (Seq a)
instance Ord a => Ord (Seq a)
instance Ord a => Ord (ViewL a)
instance Ord a => Ord (ViewR a)
instance Read a => Read (Seq a)
instance Read a => Read (ViewL a)
instance Read a => Read (ViewR a)
instance Semigroup (Seq a)
instance Show a => Show (Seq a)
instance Show a => Show (ViewL a)
instance Show a => Show (ViewR a)
instance Traversable Seq
instance Traversable ViewL
instance Traversable ViewR
