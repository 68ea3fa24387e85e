-- The second equation applies only once the first is ruled out, and `a` might be Int.
{-# LANGUAGE TypeFamilies #-}
module CatchAllNotReached where

type family Describe a where
  Describe Int = Bool
  Describe a   = String

describe :: a -> Describe a
describe _ = "something" -- error: blocked-equation
