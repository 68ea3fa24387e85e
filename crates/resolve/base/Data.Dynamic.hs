{-# LANGUAGE NoImplicitPrelude #-}
module Data.Dynamic (module Data.Dynamic, Typeable) where

import Skolem.Base (Maybe, Show)
import Skolem.Exception (Exception)
import Skolem.Reflection (SomeTypeRep, TypeRep)
import Skolem.Typeable (Typeable)

data Dynamic where
  Dynamic :: TypeRep a -> a -> Dynamic

dynApp :: Dynamic -> Dynamic -> Dynamic
dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynTypeRep :: Dynamic -> SomeTypeRep
fromDyn :: Typeable a => Dynamic -> a -> a
fromDynamic :: Typeable a => Dynamic -> Maybe a
toDyn :: Typeable a => a -> Dynamic

instance Exception Dynamic
instance Show Dynamic
