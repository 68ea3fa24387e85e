{-# LANGUAGE NoImplicitPrelude #-}
module Unsafe.Coerce where

data UnsafeEquality a b where
  UnsafeRefl :: UnsafeEquality a a

unsafeCoerce, unsafeCoerceAddr, unsafeCoerceUnlifted :: a -> b
unsafeEqualityProof :: forall {k} (a :: k) (b :: k). UnsafeEquality a b
