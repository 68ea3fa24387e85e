{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
{-# LANGUAGE TypeOperators #-}
import Data.Kind

data HList (ts :: [Type]) where
  HNil :: HList '[]
  (:&) :: t -> HList ts -> HList (t ': ts)

type family (as :: [Type]) ++ (bs :: [Type]) :: [Type] where
  '[]       ++ bs = bs
  (a ': as) ++ bs = a ': (as ++ bs)

pad :: HList ts -> HList (ts ++ '[])
pad xs = xs -- error: stuck-equality

swap :: HList as -> HList bs -> HList (as ++ bs) -> HList (bs ++ as)
swap _ _ both = both -- error: false-equality
