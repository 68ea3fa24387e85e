-- Exercise 8: missing givens. Add one equality to each context so that the function checks.
-- In each, the new equality must have an application of T on its left.
-- Predict the critical pair, then confirm it with `skolem prove`.

type R :: * -> *

type S :: * -> *
S [a] = [S a]

type T :: * -> *
T Int = Int

-- An axiom against a given.
first :: S Int ~ R Int => S [Int] -> [Int]
first x = x -- error: stuck-equality

-- A given against a given.
second :: T a ~ S a => a -> S [a] -> [R a]
second _ x = x -- error: stuck-equality
