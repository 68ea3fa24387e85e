{-# LANGUAGE NoImplicitPrelude, UndecidableInstances #-}
module GHC.Generics
  ( module GHC.Generics, (:*:) (..), (:+:) (..), (:.:) (..), Associativity (..), C, C1, Constructor (..), D, D1,
    Datatype (..), DecidedStrictness (..), Fixity (..), FixityI (..), Generic (..), Generic1 (..), K1 (..), M1 (..),
    Meta (..), Par1 (..), R, Rec0, Rec1 (..), S, S1, Selector (..), SourceStrictness (..), SourceUnpackedness (..), U1
    (..), V1
  ) where

import Skolem.Alternative (Alternative)
import Skolem.Base (Applicative, Functor, Int, Monoid, Semigroup)
import Skolem.Generics ((:*:) (..), (:+:) (..), (:.:) (..), Associativity (..), C, C1, Constructor (..), D, D1,
  Datatype (..), DecidedStrictness (..), Fixity (..), FixityI (..), Generic (..), Generic1 (..), K1 (..), M1 (..),
  Meta (..), Par1 (..), R, Rec0, Rec1 (..), S, S1, Selector (..), SourceStrictness (..), SourceUnpackedness (..),
  U1 (..), V1)

-- unsupported: UAddr UChar UDouble UFloat UInt URec UWord
-- newer: Generically Generically1

prec :: Fixity -> Int

newtype Generically a = Generically a
newtype Generically1 f a = Generically1 (f a)

instance (Generic1 f, Alternative (Rep1 f)) => Alternative (Generically1 f)
instance (Generic1 f, Applicative (Rep1 f)) => Applicative (Generically1 f)
instance (Generic1 f, Functor (Rep1 f)) => Functor (Generically1 f)
instance (Generic a, Monoid (Rep a ())) => Monoid (Generically a)
instance (Generic a, Semigroup (Rep a ())) => Semigroup (Generically a)
