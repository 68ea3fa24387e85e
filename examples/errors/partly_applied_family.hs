-- A type function must be given all its arguments wherever it is used.
{-# LANGUAGE TypeFamilies #-}
module PartlyAppliedFamily where

type family Element c
type instance Element [a] = a

newtype Wrap f a = Wrap (f a)

unwrap :: Wrap Element [Int] -> Int -- error: unsaturated-type
unwrap _ = 0
