{-# LANGUAGE NoImplicitPrelude #-}
module Data.Functor (module Data.Functor, Functor (..), (<$>)) where

import Skolem.Base (Functor (..), (<$>))

-- newer: unzip

infixl 4 $>
infixl 1 <&>

($>) :: Functor f => f a -> b -> f b
(<&>) :: Functor f => f a -> (a -> b) -> f b
void :: Functor f => f a -> f ()

unzip :: Functor f => f (a, b) -> (f a, f b)
