import Data.Ix

data Colour = Red | Green deriving (Eq, Ord, Enum, Bounded, Ix)
data Cell = Cell Colour Bool deriving (Eq, Ord, Bounded, Ix)
data Empty deriving (Eq, Ord, Show, Read)

data Shape = Dot | Square Int deriving Enum -- error: cannot-derive
data Size = Small | Exact Int deriving (Eq, Ord, Ix) -- error: cannot-derive
data Count = Count Int deriving Num -- error: cannot-derive
data Poly = Poly (forall a. a) deriving Show -- error: cannot-derive

deriving instance Eq (a -> b) -- error: cannot-derive

data Mistyped = Mistyped deriving (Eq, show) -- error: invalid-instance
