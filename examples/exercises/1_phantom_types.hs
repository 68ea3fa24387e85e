-- Exercise 1: units. Fill the holes.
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
plus (Quantity x) (Quantity y) = _sum -- error: typed-hole

times :: Quantity (Per a b) -> Quantity b -> Quantity a
times rate amount = _product -- error: typed-hole

-- How far two hours go, without the constructor.
distance :: Quantity Metres
distance = _distance -- error: typed-hole
