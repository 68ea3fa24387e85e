{-# LANGUAGE NoImplicitPrelude #-}
module Data.Function (module Data.Function, ($), (.), const, flip, id) where

import Skolem.Base (($), (.), Bool, const, flip, id)

-- newer: applyWhen

infixl 1 &
infixl 0 `on`

(&) :: a -> (a -> b) -> b
fix :: (a -> a) -> a
on :: (b -> b -> c) -> (a -> b) -> a -> a -> c

applyWhen :: Bool -> (a -> a) -> a -> a
