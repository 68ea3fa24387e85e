{-# LANGUAGE UndecidableInstances #-}
import Data.Kind

data Tree a = Leaf | Node (Tree a) a (Tree a)

instance Functor (Tree a) where -- error: kind-mismatch
  fmap = undefined

doubled :: Tree Int -> Tree Int
doubled = fmap (* 2)

data HList (ts :: [Type]) where
  Nil :: HList '[]
  Cons :: t -> HList ts -> HList (t : ts)

type family All (c :: Type -> Constraint) (ts :: [Type]) :: Constraint where
  All c '[] = ()
  All c (t : ts) = (c t, All ts) -- error: unsaturated-type

shown :: All Show ts => HList ts -> String
shown Nil = ""
shown (Cons x _) = show x

same :: Tree Int -> Bool
same tree = tree == tree -- error: missing-instance
