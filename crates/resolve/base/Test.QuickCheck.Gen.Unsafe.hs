{-# LANGUAGE NoImplicitPrelude #-}
module Test.QuickCheck.Gen.Unsafe (module Test.QuickCheck.Gen.Unsafe, Capture (..)) where

import Skolem.Base (Monad)
import Skolem.QuickCheck (Capture (..), Gen)

capture :: Gen Capture
delay :: Gen (Gen a -> a)
promote :: Monad m => m (Gen a) -> Gen (m a)
