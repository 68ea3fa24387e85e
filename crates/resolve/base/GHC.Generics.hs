{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Generics
  ( module GHC.Generics, (:*:) (..), (:+:) (..), (:.:) (..), Associativity (..), C, C1, Constructor (..), D, D1,
    Datatype (..), DecidedStrictness (..), Fixity (..), FixityI (..), Generic (..), Generic1 (..), K1 (..), M1 (..),
    Meta (..), Par1 (..), R, Rec0, Rec1 (..), S, S1, Selector (..), SourceStrictness (..), SourceUnpackedness (..),
    U1 (..), V1
  ) where

import Skolem.Base (Int)
import Skolem.Generics ((:*:) (..), (:+:) (..), (:.:) (..), Associativity (..), C, C1, Constructor (..), D, D1,
  Datatype (..), DecidedStrictness (..), Fixity (..), FixityI (..), Generic (..), Generic1 (..), K1 (..), M1 (..),
  Meta (..), Par1 (..), R, Rec0, Rec1 (..), S, S1, Selector (..), SourceStrictness (..), SourceUnpackedness (..),
  U1 (..), V1)

-- unsupported: UAddr UChar UDouble UFloat UInt URec UWord

prec :: Fixity -> Int
