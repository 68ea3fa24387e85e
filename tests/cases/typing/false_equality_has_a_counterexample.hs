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

double :: List a n -> List a n
double xs = append xs xs -- error: false-equality

dropping :: List a l -> List a m -> List a (add l m)
dropping Nil         ys = ys
dropping (Cons _ xs) ys = dropping xs ys -- error: false-equality
