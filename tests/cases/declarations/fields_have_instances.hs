{-# LANGUAGE DataKinds, TypeApplications, MultiParamTypeClasses, FlexibleInstances, GADTs #-}
import GHC.Records

data Pet a = Pet {name :: [a], legs :: Int}

data Some = forall a. Some {hidden :: a}

initial :: Pet Char -> Char
initial = head . getField @"name"

instance HasField "pairs" (Pet a) Int where
  getField pet = getField @"legs" pet `div` 2

instance HasField "legs" (Pet a) Bool -- error: invalid-instance

instance HasField "any" r Int -- error: invalid-instance

leak :: Some -> Int
leak = getField @"hidden" -- error: missing-instance
