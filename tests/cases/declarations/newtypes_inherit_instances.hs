{-# LANGUAGE UndecidableInstances #-}
import Data.Proxy

newtype Age = Age Int deriving (Eq, Ord, Num, Enum, Real, Integral, Sized, Keyed)
newtype Action m a = Action (m a) deriving (Functor, Applicative, Monad)
newtype Stack a = Stack [a] deriving Joined

type family Tag a
class Sized a where
  size :: Proxy (Tag a) -> [a] -> Int
class Keyed a where
  type Key a
  key :: a -> Key a
class Tagged a where
  tag :: a -> Tag a
class Joined m where
  joined :: m (m a) -> m a

instance Sized Int
instance Tagged Int
instance Joined []
instance Keyed Int where
  type Key Int = Bool

ageKey :: Bool
ageKey = key (Age 1)

newtype Label = Label Int deriving Tagged -- error: cannot-coerce
newtype Nested m a = Nested (m a) deriving Joined -- error: cannot-coerce
newtype Counted a = Counted (a, Int) deriving Joined -- error: cannot-derive
newtype Flag = Flag Bool deriving Num -- error: missing-instance
