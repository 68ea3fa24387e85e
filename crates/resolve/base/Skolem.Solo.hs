{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Solo where

import Skolem.Base (Applicative, Foldable, Functor, Monad, Monoid, Read, Semigroup, Show, Traversable)
import Skolem.MonadFix (MonadFix)

data Solo a = Solo a

getSolo :: Solo a -> a

pattern MkSolo :: a -> Solo a
{-# COMPLETE MkSolo #-}

instance Applicative Solo
instance Foldable Solo
instance Functor Solo
instance Monad Solo
instance MonadFix Solo
instance Monoid a => Monoid (Solo a)
instance Read a => Read (Solo a)
instance Semigroup a => Semigroup (Solo a)
instance Show a => Show (Solo a)
instance Traversable Solo
