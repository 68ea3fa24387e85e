{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Map.Merge.Lazy where

import Control.Category (Category)
import Data.Functor.Identity (Identity)
import Skolem.Base (Applicative, Functor, Monad, Type)

data WhenMatched :: (Type -> Type) -> Type -> Type -> Type -> Type -> Type
type role WhenMatched representational representational representational representational nominal
data WhenMissing :: (Type -> Type) -> Type -> Type -> Type -> Type
type role WhenMissing representational nominal representational nominal
type SimpleWhenMatched = WhenMatched Identity
type SimpleWhenMissing = WhenMissing Identity

instance (Monad f, Applicative f) => Applicative (WhenMatched f k x y)
instance (Applicative f, Monad f) => Applicative (WhenMissing f k x)
instance (Monad f, Applicative f) => Category (WhenMatched f k x)
instance (Applicative f, Monad f) => Category (WhenMissing f k)
instance Functor f => Functor (WhenMatched f k x y)
instance (Applicative f, Monad f) => Functor (WhenMissing f k x)
instance (Monad f, Applicative f) => Monad (WhenMatched f k x y)
instance (Applicative f, Monad f) => Monad (WhenMissing f k x)
