{-# LANGUAGE NoImplicitPrelude #-}
module Data.Maybe (module Data.Maybe, Maybe (..), maybe) where

import Skolem.Base (Bool, Maybe (..), maybe)

catMaybes :: [Maybe a] -> [a]
fromJust :: Maybe a -> a
fromMaybe :: a -> Maybe a -> a
isJust, isNothing :: Maybe a -> Bool
listToMaybe :: [a] -> Maybe a
mapMaybe :: (a -> Maybe b) -> [a] -> [b]
maybeToList :: Maybe a -> [a]
