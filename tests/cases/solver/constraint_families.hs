{-# LANGUAGE GADTs, TypeFamilies, DataKinds, ConstraintKinds, TypeOperators, UndecidableInstances #-}
import Data.Kind

data HList (ts :: [Type]) where
  Nil :: HList '[]
  (:>) :: t -> HList ts -> HList (t ': ts)
infixr 5 :>

type family All (c :: Type -> Constraint) (ts :: [Type]) :: Constraint where
  All c '[] = ()
  All c (t ': ts) = (c t, All c ts)

-- `Ord t` appears only once the match has reduced the given, and `Eq t` is its superclass.
reflexive :: All Ord ts => HList ts -> Bool
reflexive Nil = True
reflexive (x :> xs) = x == x && reflexive xs

fine :: Bool
fine = reflexive ('a' :> "b" :> Just True :> Nil)
