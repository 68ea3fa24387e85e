data Box = Box a | Boxes [a] -- error: unbound-type-variable

first :: forall a. (a, b) -> a -- error: unbound-type-variable
first (x, _) = x

type family Element c where
  Element [a] = b -- error: unbound-type-variable

parse :: Read a => String -> a
parse = read @a -- error: unbound-type-variable

data Named = Named string -- error: unbound-type-variable

data Sized = Sized [_] -- error: misplaced-wildcard

swap pair = (y, x)
  where
    (x :: a, y) = pair -- error: misplaced-binder
