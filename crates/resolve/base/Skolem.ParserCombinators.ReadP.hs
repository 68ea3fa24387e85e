{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.ParserCombinators.ReadP where

import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Functor, Monad, MonadFail, Type)

data ReadP :: Type -> Type

instance Alternative ReadP
instance Applicative ReadP
instance Functor ReadP
instance Monad ReadP
instance MonadFail ReadP
instance MonadPlus ReadP
