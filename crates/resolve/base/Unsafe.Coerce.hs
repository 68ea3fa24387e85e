{-# LANGUAGE NoImplicitPrelude #-}
module Unsafe.Coerce where

-- unsupported: UnsafeEquality UnsafeRefl unsafeEqualityProof unsafeCoerce# unsafeCoerceAddr unsafeCoerceUnlifted

unsafeCoerce :: a -> b
