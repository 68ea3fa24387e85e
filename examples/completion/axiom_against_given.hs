-- Rewriting from left to right is not enough. With the axioms R1 and R2, and the givens
--   T [Int] = S [Int]   (R3)
--   T Int   = S Int     (R4)
-- it takes T [Int] to [S Int], and sticks. But R2 and R4 both rewrite T Int.
-- Completion joins this critical pair into S Int = Int, which finishes the proof.
--
-- To compare the strategies, run this with naive, completion and chr:
--   skolem prove examples/completion/axiom_against_given.hs \
--     'T [Int] ~ S [Int], T Int ~ S Int => T [Int] ~ [Int]' --strategy naive

type S :: * -> *
forall a. S [a] = [S a]  -- R1

type T :: * -> *
T Int = Int              -- R2

convert :: (T [Int] = S [Int], T Int = S Int) => T [Int] -> [Int]
convert x = x
