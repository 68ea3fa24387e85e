data Term a where
  Literal :: { value :: Int } -> Term Int
  Apply :: { function :: b -> a, argument :: b } -> Term a

three = value Literal { value = 3 }

run :: Term a -> a
run Literal { value } = value
run Apply { function = f, argument = x } = f x

leak t = argument t -- error: escaping-type

change t = t { argument = 'x' } -- error: invalid-record-update
