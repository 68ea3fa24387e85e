data Zero
data Succ n
data List a n where
  Nil  :: List a Zero
  Cons :: a -> List a m -> List a (Succ m)

type add :: * -> * -> *
add Zero     x = x
add (Succ x) y = Succ (add x y)

append :: List a l -> List a m -> List a (add m l)
append Nil         ys = ys
append (Cons x xs) ys = Cons x (append xs ys)

regrouped :: List a l -> List a m -> List a n -> List a (add (add n m) l)
regrouped xs ys zs = append (append xs ys) zs
