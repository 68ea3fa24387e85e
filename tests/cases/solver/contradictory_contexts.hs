{-# LANGUAGE GADTs #-}
-- A contradictory context may be passed on as it stands, but it converts nothing.
absurd :: Int ~ Bool => Int
absurd = 0

passOn :: Int ~ Bool => Int
passOn = absurd

infinite :: a ~ [a] => a -> [a]
infinite x = x -- error: type-mismatch
