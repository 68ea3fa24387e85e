{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data Nat = Z | S Nat

data Vec a (n :: Nat) where
  Nil  :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

data Tree a = Leaf | Node Tree a Tree -- error: too-few-type-arguments

lookupAll :: Maybe -> Int -- error: too-few-type-arguments
lookupAll (Just n) = n
lookupAll Nothing  = 0

nested :: Maybe Maybe Int -- error: too-few-type-arguments
nested = Nothing

swapped :: Vec Z Int -- error: kind-mismatch
swapped = Nil

double :: Num -> Num -- error: kind-mismatch
double x = x + x

same :: Eq a -> a -> Bool -- error: kind-mismatch
same x = x == x

add :: Int Int -> Int -- error: too-many-type-arguments
add x y = x + y

data Box a = Box a

instance Functor (Box a) where -- error: kind-mismatch
  fmap f (Box x) = Box (f x)

instance Show Box where -- error: too-few-type-arguments
  show _ = "Box"
