-- The axiom is confluent and terminating, but with this given, completion never ends:
--   a = [F a],  F a = [F (F a)],  F (F a) = [F (F (F a))],  ...
-- The solver completes only as far as a goal needs, so these proofs are still found.

type F :: * -> *
F [x] = [F x]

once :: a = [F a] => a -> [F a]
once x = x

twice :: a = [F a] => a -> [[F (F a)]]
twice x = x

thrice :: a = [F a] => a -> [[[F (F (F a))]]]
thrice x = x
