{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Enum (module GHC.Enum, Bounded (..), Enum (..)) where

import Skolem.Base (Bounded (..), Enum (..), Int, Show, String)

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
boundedEnumFromThen :: (Enum a, Bounded a) => a -> a -> [a]
fromEnumError :: Show a => String -> a -> b
predError, succError :: String -> a
toEnumError :: Show a => String -> Int -> (a, a) -> b
