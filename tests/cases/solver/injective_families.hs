{-# LANGUAGE TypeFamilyDependencies, UndecidableInstances, DataKinds, GADTs #-}
import Data.Proxy

type family F a = r | r -> a
type instance F Int = Bool
type instance F Bool = Int
type instance F [a] = [F a]

unF :: F a -> a
unF = undefined

passedOn :: F a -> a
passedOn = unF

byEquation :: String
byEquation = show (unF True) ++ show (unF [[False]])

type family G a b = r | r -> b where
  G a b = [b]

data N = Z | S N

type family Double' n = r | r -> n where
  Double' 'Z = 'Z
  Double' ('S n) = 'S ('S (Double' n))

halve :: Proxy (Double' n) -> Proxy n
halve _ = Proxy

one = halve (Proxy :: Proxy ('S ('S 'Z)))

checked :: Proxy ('S 'Z)
checked = one

noEquation :: String
noEquation = const "" (unF 'c') -- error: ambiguous-type

givenTeachesNothing :: F a ~ F b => a -> b
givenTeachesNothing x = x -- error: family-not-injective
