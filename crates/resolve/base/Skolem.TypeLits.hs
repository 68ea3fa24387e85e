{-# LANGUAGE NoImplicitPrelude, NoStarIsType #-}
module Skolem.TypeLits where

import Skolem.Base (Bool (True), Char, Maybe, Ordering)
import Skolem.Literals (Nat, Natural, Symbol)

infixr 8 ^
infixl 7 *, `Div`, `Mod`
infixl 6 +, -, :<>:
infixl 5 :$$:
infix 4 <=, <=?

data ErrorMessage where
  Text :: Symbol -> ErrorMessage
  ShowType :: t -> ErrorMessage
  (:<>:) :: ErrorMessage -> ErrorMessage -> ErrorMessage
  (:$$:) :: ErrorMessage -> ErrorMessage -> ErrorMessage
type x <= y = (x <=? y) ~ 'True

type family (a :: Nat) * (b :: Nat) :: Nat where
type family (a :: Nat) + (b :: Nat) :: Nat where
type family (a :: Nat) - (b :: Nat) :: Nat where
type family (a :: Nat) <=? (b :: Nat) :: Bool where
type family AppendSymbol (a :: Symbol) (b :: Symbol) :: Symbol where
type family CharToNat (c :: Char) :: Natural where
type family CmpChar (a :: Char) (b :: Char) :: Ordering where
type family CmpNat (a :: Nat) (b :: Nat) :: Ordering where
type family CmpSymbol (a :: Symbol) (b :: Symbol) :: Ordering where
type family ConsSymbol (a :: Char) (b :: Symbol) :: Symbol where
type family Div (a :: Nat) (b :: Nat) :: Nat where
type family Log2 (a :: Nat) :: Nat where
type family Mod (a :: Nat) (b :: Nat) :: Nat where
type family NatToChar (n :: Natural) :: Char where
type family TypeError (a :: ErrorMessage) :: b where
type family UnconsSymbol (a :: Symbol) :: Maybe (Char, Symbol) where
type family (a :: Nat) ^ (b :: Nat) :: Nat where

class KnownChar (n :: Char)
class KnownNat (n :: Nat)
class KnownSymbol (n :: Symbol)
