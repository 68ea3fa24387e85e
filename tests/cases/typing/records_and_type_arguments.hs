{-# LANGUAGE ExistentialQuantification, TypeApplications #-}
data Shape = Circle { radius :: !Int } | Square { side :: Int }
data Counter = forall s. Counter { state :: s, step :: s -> s }

reset :: Shape -> Shape
reset shape = shape { radius = 1, side = 1 } -- error: invalid-record-update

restart :: Counter -> Counter
restart counter = counter { state = 0 } -- error: invalid-record-update

dot :: Shape
dot = Circle {} -- error: missing-strict-field

named :: Shape
named = Square { side = "two" } -- error: type-mismatch

same x = x

one :: Int
one = same @Int 1 -- error: unexpected-type-argument

low :: Num a => a
(low, high) = (0, 9) -- error: overloaded-pattern-binding
