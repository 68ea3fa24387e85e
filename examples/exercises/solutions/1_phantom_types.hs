-- Solution to exercise 1: units.
module PhantomTypes where

data Metres
data Seconds
data Per a b

newtype Quantity unit = Quantity Double

pace :: Quantity (Per Metres Seconds)
pace = Quantity 3

hour :: Quantity Seconds
hour = Quantity 3600

-- Only quantities of one unit can be added.
plus :: Quantity u -> Quantity u -> Quantity u
plus (Quantity x) (Quantity y) = Quantity (x + y)

times :: Quantity (Per a b) -> Quantity b -> Quantity a
times (Quantity x) (Quantity y) = Quantity (x * y)

-- How far two hours go, without the constructor.
distance :: Quantity Metres
distance = times pace (plus hour hour)
