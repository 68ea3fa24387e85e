{-# LANGUAGE GeneralizedNewtypeDeriving, TypeFamilies, UndecidableInstances, MultiParamTypeClasses #-}
class Sized a where
  type Size a

instance Sized Int where
  type Size Int = Word

newtype Count = Count Int deriving (Sized)

size :: Size Count
size = 1 :: Word

class Keyed k a where
  type Key k

newtype Name = Name String deriving (Keyed Int) -- error: cannot-derive
