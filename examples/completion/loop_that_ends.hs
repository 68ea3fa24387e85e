-- The given mentions `a` on both sides, yet completion finishes:
--   F a = F [F a] = Int
-- GHC 9.0.2 sets such a given aside, and rejects the same program.

type F :: * -> *
F [x] = Int

convert :: a = [F a] => a -> F a -> Int
convert _ x = x
