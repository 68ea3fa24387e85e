data Zero
data Succ n
data List a n where
  Nil  :: List a Zero
  Cons :: a -> List a m -> List a (Succ m)

type add :: * -> * -> *
add Zero     x = x
add (Succ x) y = Succ (add x y)

append :: List a l -> List a m -> List a (add l m)
append Nil         xs = xs
append (Cons x xs) ys = Cons x (append xs ys)

pad :: List a n -> List a n
pad xs = append xs Nil -- error: stuck-equality

swapped :: List a l -> List a m -> List a (add m l)
swapped xs ys = append xs ys -- error: stuck-equality
