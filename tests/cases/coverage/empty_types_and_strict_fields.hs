{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
{-# LANGUAGE EmptyCase #-}
import Data.Type.Equality
import Data.Void

data Strict a = None | Some !a
data Lazy a = Absent | Present a
newtype Never = Never Void

never :: Never -> a
never n = case n of {}

distinct :: Int :~: Bool -> a
distinct proof = case proof of {}

strict :: Strict Void -> ()
strict None = ()

lazy :: Lazy Void -> ()
lazy Absent = () -- warning: missing-patterns

inhabited :: Bool -> a
inhabited b = case b of {} -- warning: missing-patterns

abstract :: Int -> a
abstract n = case n of {} -- warning: missing-patterns
