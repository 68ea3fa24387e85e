data Shown = forall a. Shown a

data Ordered where
  Ordered :: Eq a => a -> a -> Ordered

render :: Shown -> String
render (Shown x) = show x -- error: missing-constraint

ascends :: Ordered -> Bool
ascends (Ordered x y) = x < y -- error: missing-constraint
