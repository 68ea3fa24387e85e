{-# LANGUAGE DerivingVia, DeriveAnyClass, GeneralizedNewtypeDeriving, DefaultSignatures #-}
{-# LANGUAGE StandaloneDeriving, UndecidableInstances #-}
import Data.Monoid (Ap (..), Sum (..))

class Described a where
  describe :: a -> String
  default describe :: Show a => a -> String
  describe = show

newtype Age = Age Int
  deriving stock (Show)
  deriving newtype (Eq, Num)
  deriving anyclass (Described)
  deriving (Semigroup, Monoid) via (Sum Int)

newtype Action a = Action (IO a)

deriving via (Ap IO a) instance Semigroup a => Semigroup (Action a)

data Box a = Box a deriving (Show, Described)

boxed :: String
boxed = describe (Box (Age 1 <> 2))

data Hidden = Hidden deriving anyclass (Described) -- error: missing-instance

data Two = Two Int Int deriving newtype (Eq) -- error: cannot-derive

data Plain = Plain deriving stock (Described) -- error: cannot-derive
