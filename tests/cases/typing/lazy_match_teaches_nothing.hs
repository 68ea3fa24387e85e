{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
import Data.Type.Equality

data Shown = forall a. Show a => Shown a

cast :: a :~: b -> a -> b
cast proof x = let Refl = proof in x -- error: lazy-match

cast' :: a :~: b -> a -> b
cast' proof x = x -- error: lazy-match
  where Refl = proof

cast'' :: a :~: b -> a -> b
cast'' ~Refl x = x -- error: lazy-match

describe :: Shown -> String
describe s = let Shown x = s in show x -- error: lazy-match

describe' :: Shown -> String
describe' ~(Shown x) = show x -- error: lazy-match
