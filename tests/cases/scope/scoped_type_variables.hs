-- Each local signature is right only if its variables are the outer ones.
import Data.Proxy

rotate :: forall a. [a] -> [a]
rotate xs = rest ++ front
  where
    front, rest :: [a]
    (front, rest) = splitAt 1 xs

data Some = forall a. Show a => Some a

describe :: Some -> String
describe (Some (x :: hidden)) = show ([x] :: [hidden])

class Sized a where
  size :: Proxy a -> Int
  sizes :: a -> [Int]
  sizes _ = [size (Proxy :: Proxy a)]

instance (Sized a, Sized b) => Sized (a, b) where
  size :: Proxy (a, b) -> Int
  size _ = size (Proxy @a) + size (Proxy @b)
