{-# LANGUAGE DefaultSignatures, DeriveAnyClass, DeriveGeneric, FlexibleContexts, TypeOperators #-}
import GHC.Generics

class Sized a where
  size :: a -> Int
  default size :: (Generic a, GenericSized (Rep a)) => a -> Int
  size = genericSize . from

class GenericSized f where
  genericSize :: f x -> Int

instance GenericSized U1 where genericSize _ = 0
instance Sized a => GenericSized (K1 i a) where genericSize = size . unK1
instance GenericSized f => GenericSized (M1 i c f) where genericSize = genericSize . unM1
instance (GenericSized f, GenericSized g) => GenericSized (f :*: g) where
  genericSize (x :*: y) = genericSize x + genericSize y
instance (GenericSized f, GenericSized g) => GenericSized (f :+: g) where
  genericSize (L1 x) = genericSize x
  genericSize (R1 y) = genericSize y

instance Sized a => Sized [a]
data Rose = Rose [Rose] deriving (Generic, Sized)
