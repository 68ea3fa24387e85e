{-# LANGUAGE DeriveTraversable #-}
newtype Tagged a = Tagged (Bool, Char, a) deriving (Functor, Foldable, Traversable)

data Guarded a = Guarded (Ord a => a) deriving (Functor) -- error: cannot-derive
