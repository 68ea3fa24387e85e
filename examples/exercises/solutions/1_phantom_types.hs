-- Solution to exercise 1: units.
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
plus (Quantity x) (Quantity y) = Quantity (x + y)

per :: Quantity a -> Quantity b -> Quantity (Per a b)
per (Quantity x) (Quantity y) = Quantity (x / y)

-- The speed of a marathon in two hours, without using the constructor.
record :: Quantity (Per Metres Seconds)
record = marathon `per` plus hour hour
