-- Each of these would give `cast :: a -> b`.
{-# LANGUAGE GADTs, GeneralizedNewtypeDeriving, RoleAnnotations, StandaloneDeriving, TypeFamilies, TypeOperators #-}
import Data.Coerce
import Data.Type.Equality

type family Picked a
newtype Wrapped = Wrapped Int
type instance Picked Int = Bool
type instance Picked Wrapped = Char

class Picks a where
  pick :: a -> Picked a
instance Picks Int where
  pick = even
deriving instance Picks Wrapped -- error: cannot-coerce

newtype Chosen a = Chosen (Picked a)

throughFamily :: Chosen Int -> Chosen Wrapped
throughFamily = coerce -- error: cannot-coerce

throughWitness :: Int :~: Int -> Int :~: Wrapped
throughWitness = coerce -- error: cannot-coerce

type role Lowered representational -- error: invalid-role
data Lowered a = Lowered (Picked a)
