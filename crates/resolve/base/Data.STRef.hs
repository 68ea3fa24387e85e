{-# LANGUAGE NoImplicitPrelude #-}
module Data.STRef where

import Control.Monad.ST (ST)
import Skolem.Base (Eq, Type)

data STRef :: Type -> Type -> Type
type role STRef nominal representational

modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
newSTRef :: a -> ST s (STRef s a)
readSTRef :: STRef s a -> ST s a
writeSTRef :: STRef s a -> a -> ST s ()

instance Eq (STRef s a)
