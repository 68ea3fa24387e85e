{-# LANGUAGE NoImplicitPrelude #-}
module Skolem.Alternative where

import Skolem.Base (Applicative, IO, Maybe, Monad, ReadPrec)

infixl 3 <|>

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  {-# MINIMAL empty, (<|>) #-}
class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  {-# MINIMAL #-}

instance Alternative IO
instance Alternative Maybe
instance Alternative ReadPrec
instance Alternative []
instance MonadPlus IO
instance MonadPlus Maybe
instance MonadPlus ReadPrec
instance MonadPlus []
