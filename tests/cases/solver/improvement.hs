{-# LANGUAGE TypeFamilies, FunctionalDependencies, FlexibleContexts, FlexibleInstances, UndecidableInstances #-}
class Container f e | f -> e where
  insert :: e -> f -> f

instance Container [a] a where
  insert = (:)

class Container f e => Sized f e where
  size :: f -> Int

twice x y c = insert x (insert y c)

fromInstance :: [Double]
fromInstance = insert 1 []

fromSuperclass :: Sized f Int => f -> f
fromSuperclass = insert 1

type family Element f

element :: f -> Element f
element = undefined

sameElement c = (head (element c), not (head (element c)))
