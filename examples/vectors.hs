-- Lists that carry their length in their type.
{-# LANGUAGE DataKinds, GADTs, StandaloneDeriving, TypeFamilies, TypeOperators #-}
module Vectors where

import Data.Kind (Type)
import Prelude hiding (head, lookup, map, tail, zipWith)

data Nat = Zero | Succ Nat

data Vec :: Type -> Nat -> Type where
  Nil  :: Vec a 'Zero
  (:>) :: a -> Vec a n -> Vec a ('Succ n)
infixr 5 :>

deriving instance Show a => Show (Vec a n)

-- No clause for Nil is needed: its length is not of the form 'Succ n.
head :: Vec a ('Succ n) -> a
head (x :> _) = x

tail :: Vec a ('Succ n) -> Vec a n
tail (_ :> xs) = xs

map :: (a -> b) -> Vec a n -> Vec b n
map _ Nil       = Nil
map f (x :> xs) = f x :> map f xs

-- Both lengths are n, so one vector cannot run out before the other.
zipWith :: (a -> b -> c) -> Vec a n -> Vec b n -> Vec c n
zipWith _ Nil       Nil       = Nil
zipWith f (x :> xs) (y :> ys) = f x y :> zipWith f xs ys

type family (n :: Nat) + (m :: Nat) :: Nat where
  'Zero   + m = m
  'Succ n + m = 'Succ (n + m)

-- The recursion follows that of (+), so each clause needs one equation of it.
append :: Vec a n -> Vec a m -> Vec a (n + m)
append Nil       ys = ys
append (x :> xs) ys = x :> append xs ys

-- The numbers below n: an index that cannot be out of range.
data Fin :: Nat -> Type where
  First :: Fin ('Succ n)
  Next  :: Fin n -> Fin ('Succ n)

lookup :: Fin n -> Vec a n -> a
lookup First    (x :> _)  = x
lookup (Next i) (_ :> xs) = lookup i xs

-- When the length is known only at run time, hide it.
data SomeVec a where
  SomeVec :: Vec a n -> SomeVec a

fromList :: [a] -> SomeVec a
fromList []       = SomeVec Nil
fromList (x : xs) = case fromList xs of
  SomeVec rest -> SomeVec (x :> rest)
