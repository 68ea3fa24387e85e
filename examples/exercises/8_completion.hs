-- Exercise 8: missing givens.
-- Change `First` and `Second` so that the functions check.

type R :: * -> *

type S :: * -> *
S [a] = [S a]

type T :: * -> *
T Int = Int

-- An axiom against a given.
type First = Int

first :: (S Int ~ R Int, T Int ~ First) => S [Int] -> [Int]
first x = x -- error: stuck-equality

-- A given against a given.
type Second a = S a

second :: (T a ~ S a, T a ~ Second a) => a -> S [a] -> [R a]
second _ x = x -- error: stuck-equality
