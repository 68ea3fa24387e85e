{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.IntMap.Merge.Lazy where

import Control.Category (Category)
import Data.Functor.Identity (Identity)
import Skolem.Base (Applicative, Functor, Monad, Type)

data WhenMatched :: (Type -> Type) -> Type -> Type -> Type -> Type
type role WhenMatched representational representational representational nominal
data WhenMissing :: (Type -> Type) -> Type -> Type -> Type
type role WhenMissing representational representational nominal
type SimpleWhenMatched = WhenMatched Identity
type SimpleWhenMissing = WhenMissing Identity

instance (Monad f, Applicative f) => Applicative (WhenMatched f x y)
instance (Applicative f, Monad f) => Applicative (WhenMissing f x)
instance (Monad f, Applicative f) => Category (WhenMatched f x)
instance (Applicative f, Monad f) => Category (WhenMissing f)
instance Functor f => Functor (WhenMatched f x y)
instance (Applicative f, Monad f) => Functor (WhenMissing f x)
instance (Monad f, Applicative f) => Monad (WhenMatched f x y)
instance (Applicative f, Monad f) => Monad (WhenMissing f x)
