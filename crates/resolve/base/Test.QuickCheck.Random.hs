{-# LANGUAGE NoImplicitPrelude #-}
module Test.QuickCheck.Random (module Test.QuickCheck.Random, QCGen (..), Splittable (..)) where

import Skolem.Base (IO, Int, Integer)
import Skolem.QuickCheck (QCGen (..), Splittable (..))
import Skolem.Random (SMGen)

integerVariant :: Splittable a => Integer -> a -> a
mkQCGen :: Int -> QCGen
newQCGen :: IO QCGen
wrapQCGen :: (SMGen -> (a, SMGen)) -> QCGen -> (a, QCGen)
