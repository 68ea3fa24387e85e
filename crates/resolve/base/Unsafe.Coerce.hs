{-# LANGUAGE NoImplicitPrelude #-}
module Unsafe.Coerce where

data UnsafeEquality (a :: k) (b :: k) where
  UnsafeRefl :: forall k (a :: k). UnsafeEquality a a

unsafeCoerce, unsafeCoerceAddr, unsafeCoerceUnlifted :: a -> b
unsafeEqualityProof :: forall k (a :: k) (b :: k). UnsafeEquality a b
