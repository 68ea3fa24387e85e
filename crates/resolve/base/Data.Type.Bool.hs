{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Data.Type.Bool where

import Skolem.Base (Bool (..))

infixr 3 &&
infixr 2 ||

type family (a :: Bool) && (b :: Bool) :: Bool where
  'False && a = 'False
  'True && a = a
  a && 'False = 'False
  a && 'True = a
  a && a = a
type family If cond tru fls where
  If 'True tru fls = tru
  If 'False tru fls = fls
type family Not a = result | result -> a where
  Not 'False = 'True
  Not 'True = 'False
type family (a :: Bool) || (b :: Bool) :: Bool where
  'False || a = a
  'True || a = 'True
  a || 'False = a
  a || 'True = 'True
  a || a = a
