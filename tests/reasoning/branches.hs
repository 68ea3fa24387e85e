import Data.Type.Equality

data Nat = Z | S Nat

type family Add n m where
  Add Z m = m
  Add (S n) m = S (Add n m)

data Vec a n where
  Nil :: Vec a Z
  Cons :: a -> Vec a n -> Vec a (S n)

data Some where
  Some :: Ord a => a -> Some

data Rep a where
  RInt :: Rep Int
  RBool :: Rep Bool

-- Injectivity, after two patterns on one index.
zip2 :: Vec a n -> Vec b n -> Vec (a, b) n
zip2 Nil Nil = Nil
zip2 (Cons x xs) (Cons y ys) = Cons (x, y) (zip2 xs ys)

-- A branch within a branch.
plusZero :: Vec a n -> Add n Z :~: n
plusZero Nil = Refl
plusZero (Cons _ xs) = case plusZero xs of
  Refl -> Refl

-- A dictionary from a pattern, and its superclass.
same :: Some -> Bool
same (Some x) = x <= x && x == x

-- An instance, found by way of an equality.
display :: Rep a -> a -> String
display RInt x = show x
display _ _ = "?"

-- The givens contradict each other.
never :: Rep Int -> Int
never RInt = 0
never RBool = 1

-- A local definition with a context of its own.
outer :: Int
outer = inner 1
  where
    inner :: (a ~ Int) => a -> Int
    inner x = x

class Sized f where
  size :: f a -> Int

instance Sized Rep where
  size r = case r of
    RInt -> 64
    RBool -> 1

plain x = [x]

class Known (n :: Nat) where
  value :: p n -> Int

instance Known Z where
  value _ = 0

instance Known n => Known (S n) where
  value _ = 1

-- One reduction serves an instance and all of its premises.
two :: p (Add (S Z) (S Z)) -> Int
two = value
