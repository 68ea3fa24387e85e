-- `add m l` is the right length, but `add` inspects m while the function inspects l.

data Zero
data Succ n
data List a n where
  Nil  :: List a Zero
  Cons :: a -> List a m -> List a (Succ m)

type add :: * -> * -> *
add Zero     x = x
add (Succ x) y = Succ (add x y)

append :: List a l -> List a m -> List a (add m l)
append Nil         xs = xs -- error: stuck-equality
append (Cons x xs) ys = Cons x (append xs ys)
