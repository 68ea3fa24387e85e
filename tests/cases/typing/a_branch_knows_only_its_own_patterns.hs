{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Nat = Z | S Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

data Type a where
  IntType  :: Type Int
  BoolType :: Type Bool

isDefault :: a -> Type a -> Bool
isDefault False BoolType = True -- error: caller-chooses
isDefault _     _        = False

isZero :: a -> Type a -> Bool
isZero 0 IntType = True -- error: missing-constraint
isZero _ _       = False

type family Min (n :: Nat) (m :: Nat) :: Nat where
  Min Z     m     = Z
  Min n     Z     = Z
  Min (S n) (S m) = S (Min n m)

vzip :: Vec a n -> Vec b m -> Vec (a, b) (Min n m)
vzip (Cons x xs) (Cons y ys) = Cons (x, y) (vzip xs ys)
vzip _           _           = Nil -- error: false-equality
