-- The equations of an open family have no order, so Size [Int] would be both Int and Integer.
{-# LANGUAGE TypeFamilies #-}
module ConflictingEquations where

type family Size c
type instance Size [a]   = Int -- error: conflicting-equations
type instance Size [Int] = Integer
