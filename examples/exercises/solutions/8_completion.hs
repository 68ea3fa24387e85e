-- Solution to exercise 8: missing givens.

type R :: * -> *

type S :: * -> *
S [a] = [S a]

type T :: * -> *
T Int = Int

-- An axiom against a given.
type First = R Int

first :: (S Int ~ R Int, T Int ~ First) => S [Int] -> [Int]
first x = x

-- A given against a given.
type Second a = R a

second :: (T a ~ S a, T a ~ Second a) => a -> S [a] -> [R a]
second _ x = x
