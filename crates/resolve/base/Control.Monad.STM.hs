{-# LANGUAGE NoImplicitPrelude #-}
module Control.Monad.STM where

import Skolem.Alternative (Alternative, MonadPlus)
import Skolem.Base (Applicative, Bool, Functor, IO, Monad, Type)
import Skolem.Exception (Exception)
import Skolem.MonadFix (MonadFix)

data STM :: Type -> Type

atomically :: STM a -> IO a
catchSTM :: Exception e => STM a -> (e -> STM a) -> STM a
check :: Bool -> STM ()
orElse :: STM a -> STM a -> STM a
retry :: STM a
throwSTM :: Exception e => e -> STM a

instance Alternative STM
instance Applicative STM
instance Functor STM
instance Monad STM
instance MonadFix STM
instance MonadPlus STM
