import Data.Kind

data Phantom a = Phantom
data Apply f a = Apply (f a)
data Even (a :: j) b = Zero | Even (Odd a b)
data Odd (c :: k) d = Odd (Even c d)

class Category arrow where
  identity :: arrow a a

data Same a b where
  Same :: Same a a

instance Category Same where
  identity = Same

examples :: (Phantom Maybe, Phantom 'True, Apply Phantom Either, Even Maybe Type, Same Maybe Maybe)
examples = (Phantom, Phantom, Apply Phantom, Zero, identity)
