-- Exercise 1: units. `Quantity` has a phantom parameter for the unit.
-- Fill the holes. Then make sure that `plus marathon hour` is refused.
module PhantomTypes where

data Metres
data Seconds
data Per a b

newtype Quantity unit = Quantity Double

marathon :: Quantity Metres
marathon = Quantity 42195

hour :: Quantity Seconds
hour = Quantity 3600

-- Only quantities of one unit can be added.
plus :: Quantity unit -> Quantity unit -> Quantity unit
plus (Quantity x) (Quantity y) = _sum -- error: typed-hole

per :: Quantity a -> Quantity b -> Quantity (Per a b)
per (Quantity x) (Quantity y) = _ratio -- error: typed-hole

-- The speed of a marathon in two hours, without using the constructor.
record :: Quantity (Per Metres Seconds)
record = _speed -- error: typed-hole
