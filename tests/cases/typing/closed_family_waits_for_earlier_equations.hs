{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
import Data.Proxy

type family Same a b :: Bool where
  Same a a = True
  Same a b = False

differ :: a -> b -> Proxy (Same a b)
differ _ _ = Proxy :: Proxy False -- error: blocked-equation

type family Flat a where
  Flat [a] = a
  Flat a   = a

keep :: a -> Flat a
keep x = x -- error: blocked-equation

type family Open a
type instance Open Int = Bool

missing :: Open Char
missing = True -- error: stuck-equality
