-- A value with its type beside it, which can be compared and taken apart at run time.
{-# LANGUAGE GADTs, PolyKinds, ScopedTypeVariables, TypeApplications #-}
module Dynamic where

import Data.Kind (Type)
import Type.Reflection

data Dynamic where
  Dynamic :: TypeRep (a :: Type) -> a -> Dynamic

toDynamic :: Typeable a => a -> Dynamic
toDynamic = Dynamic typeRep

-- `HRefl` teaches that two types are equal, and that their kinds are.
fromDynamic :: forall a. Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic actual value) = do
  HRefl <- actual `eqTypeRep` typeRep @a
  Just value

-- `Fun` teaches that the hidden type is `parameter -> result`.
apply :: Dynamic -> Dynamic -> Maybe Dynamic
apply (Dynamic (Fun parameter result) f) (Dynamic argument x) = do
  HRefl <- parameter `eqTypeRep` argument
  HRefl <- typeRepKind result `eqTypeRep` typeRep @Type
  Just (Dynamic result (f x))
apply _ _ = Nothing

-- `App` hides the kind of its argument, until `constructor` is known to be the list type.
firstElement :: Dynamic -> Maybe Dynamic
firstElement (Dynamic (App constructor element) values) = do
  HRefl <- constructor `eqTypeRep` typeRep @[]
  case values of
    value : _ -> Just (Dynamic element value)
    [] -> Nothing
firstElement _ = Nothing
