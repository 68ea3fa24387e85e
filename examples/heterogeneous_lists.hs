-- Lists whose elements have different types, all recorded in the list's own type.
{-# LANGUAGE ConstraintKinds, DataKinds, GADTs, PolyKinds, TypeFamilies, TypeOperators #-}
module HeterogeneousLists where

import Data.Kind (Constraint, Type)

data HList (types :: [Type]) where
  HNil :: HList '[]
  (:&) :: t -> HList ts -> HList (t ': ts)
infixr 5 :&

type family (xs :: [k]) ++ (ys :: [k]) :: [k] where
  '[]       ++ ys = ys
  (x ': xs) ++ ys = x ': (xs ++ ys)

append :: HList xs -> HList ys -> HList (xs ++ ys)
append HNil      ys = ys
append (x :& xs) ys = x :& append xs ys

-- Evidence that t occurs in ts, which is also its position.
data Member (t :: Type) (ts :: [Type]) where
  Here  :: Member t (t ': ts)
  There :: Member t ts -> Member t (u ': ts)

get :: Member t ts -> HList ts -> t
get Here      (x :& _)  = x
get (There i) (_ :& xs) = get i xs

-- A type function can compute a constraint: All Show '[Int, Bool] asks for both instances.
type family All (c :: Type -> Constraint) (ts :: [Type]) :: Constraint where
  All c '[]       = ()
  All c (t ': ts) = (c t, All c ts)

showAll :: All Show ts => HList ts -> [String]
showAll HNil      = []
showAll (x :& xs) = show x : showAll xs

person :: HList '[String, Int, Bool]
person = "Ada" :& 36 :& True :& HNil

age :: Int
age = get (There Here) person
