twice :: forall a. [a] -> [a]
twice xs = ys ++ ys
  where
    ys :: [a]
    ys = reverse xs

data Hidden = forall a. Show a => Hidden [a]

named (Hidden (xs :: [b])) = show (head xs :: b)
