{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module Data.Type.Ord (module Data.Type.Ord, Compare, OrderingI (..)) where

import Skolem.Base (Bool (..), Ordering (..))
import Skolem.Singletons (Compare, OrderingI (..))

-- newer: (<) (<=) (<=?) (<?) (>) (>=) (>=?) (>?) Compare EQI GTI LTI Max Min OrdCond OrderingI

infix 4 <, <=, <=?, <?, >, >=, >=?, >?

type x < y = (x <? y) ~ 'True
type x <= y = (x <=? y) ~ 'True
type m <=? n = OrdCond (Compare m n) 'True 'True 'False
type m <? n = OrdCond (Compare m n) 'True 'False 'False
type x > y = (x >? y) ~ 'True
type x >= y = (x >=? y) ~ 'True
type m >=? n = OrdCond (Compare m n) 'False 'True 'True
type m >? n = OrdCond (Compare m n) 'False 'False 'True
type Max m n = OrdCond (Compare m n) n n m
type Min m n = OrdCond (Compare m n) m m n

type family OrdCond (o :: Ordering) (lt :: k) (eq :: k) (gt :: k) :: k where
  OrdCond 'LT lt eq gt = lt
  OrdCond 'EQ lt eq gt = eq
  OrdCond 'GT lt eq gt = gt
