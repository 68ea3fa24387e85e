{-# LANGUAGE NoImplicitPrelude #-}
module Control.Arrow
  ( module Control.Arrow, Arrow (..), ArrowPlus (..), ArrowZero (..), (<<<), (>>>)
  ) where

import Control.Monad.Fix (MonadFix)
import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Arrow (Arrow (..), ArrowPlus (..), ArrowZero (..), Category, (<<<), (>>>))
import Skolem.Base (Applicative, Either, Functor, Monad, Type)

infixr 2 +++, |||
infixr 1 <<^, >>^, ^<<, ^>>

class Arrow a => ArrowChoice a where
  left :: a b c -> a (Either b d) (Either c d)
  right :: a b c -> a (Either d b) (Either d c)
  (+++) :: a b c -> a b' c' -> a (Either b b') (Either c c')
  (|||) :: a b d -> a c d -> a (Either b c) d
class Arrow a => ArrowApply a where
  app :: a (a b c, b) c
class Arrow a => ArrowLoop a where
  loop :: a (b, d) (c, d) -> a b c

newtype Kleisli m a (b :: Type) = Kleisli {runKleisli :: a -> m b}
newtype ArrowMonad a (b :: Type) = ArrowMonad (a () b)

(<<^) :: Arrow a => a c d -> (b -> c) -> a b d
(>>^) :: Arrow a => a b c -> (c -> d) -> a b d
(^<<) :: Arrow a => (c -> d) -> a b c -> a b d
(^>>) :: Arrow a => (b -> c) -> a c d -> a b d
leftApp :: ArrowApply a => a b c -> a (Either b d) (Either c d)
returnA :: Arrow a => a b b

instance ArrowApply (->)
instance Monad m => ArrowApply (Kleisli m)
instance ArrowChoice (->)
instance Monad m => ArrowChoice (Kleisli m)
instance ArrowLoop (->)
instance MonadFix m => ArrowLoop (Kleisli m)
instance ArrowPlus a => Alternative (ArrowMonad a)
instance Arrow a => Applicative (ArrowMonad a)
instance Arrow a => Functor (ArrowMonad a)
instance ArrowApply a => Monad (ArrowMonad a)
instance (ArrowApply a, ArrowPlus a) => MonadPlus (ArrowMonad a)
instance Alternative m => Alternative (Kleisli m a)
instance Applicative m => Applicative (Kleisli m a)
instance Monad m => Arrow (Kleisli m)
instance MonadPlus m => ArrowPlus (Kleisli m)
instance MonadPlus m => ArrowZero (Kleisli m)
instance Monad m => Category (Kleisli m)
instance Functor m => Functor (Kleisli m a)
instance Monad m => Monad (Kleisli m a)
instance MonadPlus m => MonadPlus (Kleisli m a)
