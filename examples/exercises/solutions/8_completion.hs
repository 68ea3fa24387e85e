-- Solution to exercise 8: missing givens.

type R :: * -> *

type S :: * -> *
S [a] = [S a]

type T :: * -> *
T Int = Int

-- An axiom against a given: T Int is both Int and R Int.
first :: (S Int ~ R Int, T Int ~ R Int) => S [Int] -> [Int]
first x = x

-- A given against a given: T a is both S a and R a.
second :: (T a ~ S a, T a ~ R a) => a -> S [a] -> [R a]
second _ x = x
