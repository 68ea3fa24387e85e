{-# LANGUAGE NoImplicitPrelude #-}
module Data.Either (module Data.Either, Either (..), either) where

import Skolem.Base (Bool, Either (..), either)

fromLeft :: a -> Either a b -> a
fromRight :: b -> Either a b -> b
isLeft, isRight :: Either a b -> Bool
lefts :: [Either a b] -> [a]
partitionEithers :: [Either a b] -> ([a], [b])
rights :: [Either a b] -> [b]
