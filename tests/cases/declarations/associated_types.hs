{-# LANGUAGE PolyKinds #-}
class Container c where
  type Element c
  type Size c
  type Size c = Int
  data Cursor c
  first :: c -> Element c

instance Container [a] where
  type Element [a] = a
  data Cursor [a] = Cursor a deriving Show
  first = head

instance Container (Maybe a) where
  type Element _ = a
  type Size (Maybe a) = Bool
  first = undefined

sizes :: (Size String, Size (Maybe ()), Element String)
sizes = (1, True, first "a")

instance Container (IO a) where
  type Element (IO Int) = Int -- error: invalid-associated-type

class Kinded (a :: k) where
  type Of k

instance Kinded 'Left where
  type Of (a -> Either a b) = Int

class Wrong a where
  type Unrelated b -- error: invalid-associated-type
  type Partial a
  type Partial [a] = a -- error: invalid-associated-type
  type Twice a
  type Twice a = Int
  type Twice a = Bool -- error: invalid-associated-type
  witness :: a
