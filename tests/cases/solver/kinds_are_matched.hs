{-# LANGUAGE GADTs, TypeFamilies, PolyKinds, FlexibleInstances, ScopedTypeVariables #-}
import Data.Kind
import Data.Proxy

data Higher f = Higher (f Int)

type family Order a where
  Order (f (a :: Type)) = Int
  Order (f (a :: Type -> Type)) = Bool

first :: Order (Maybe Char)
first = 1

second :: Order (Higher Maybe)
second = True

class Describe a where
  describe :: Proxy a -> String

instance Describe (f (a :: Type) :: Type) where
  describe _ = "of a type"

instance Describe (f (a :: Type -> Type) :: Type) where
  describe _ = "of a constructor"

both :: [String]
both = [describe (Proxy :: Proxy [Int]), describe (Proxy :: Proxy (Higher []))]
