import Peano

swapping :: SNat n -> SNat m -> Add n m :~: Add m n
swapping SZ     m = sym (addZero m)
swapping (SS n) m = case (swapping m n, addSucc m n) of (Refl, Refl) -> Refl

ping, pong :: SNat n -> Add n 'Z :~: n
ping n = pong n
pong SZ     = Refl
pong (SS n) = case ping n of Refl -> Refl

rebuilt :: SNat n -> Add n 'Z :~: n
rebuilt SZ          = Refl
rebuilt (SS SZ)     = Refl
rebuilt (SS (SS n)) = case rebuilt $ SS n of Refl -> Refl

lexicographic :: SNat n -> SNat m -> 'Z :~: 'Z
lexicographic SZ     _      = Refl
lexicographic (SS n) SZ     = lexicographic n (SS SZ)
lexicographic (SS n) (SS m) = lexicographic (SS n) m

byCase :: SNat n -> Add n 'Z :~: n
byCase = \n -> case (n, ()) of
  (SZ, _)   -> Refl
  (SS m, _) -> case byCase m of Refl -> Refl

byHelper :: SNat n -> Add n 'Z :~: n
byHelper SZ     = Refl
byHelper (SS n) = case hypothesis of Refl -> Refl
  where hypothesis = byHelper n

circular :: SNat n -> SNat m -> Add n m :~: Add m n
circular n m = circular n m -- error: not-a-proof

onlySwaps :: SNat n -> SNat m -> Add n m :~: Add m n
onlySwaps n m = sym (onlySwaps m n) -- error: not-a-proof

same :: SNat n -> Void
same SZ     = same SZ -- error: not-a-proof
same (SS n) = same n

-- Each call shrinks one argument, but the two undo each other.
seesaw :: SNat n -> SNat m -> 'Z :~: 'Z
seesaw (SS n) m  = seesaw n (SS m) -- error: not-a-proof
seesaw n (SS m)  = seesaw (SS n) m
seesaw SZ SZ     = Refl

-- What one branch matched is not known in the next.
leaks :: SNat n -> Void
leaks n = case n of
  SS m -> leaks m
  _    -> leaks (SS n) -- error: not-a-proof

passed :: SNat n -> Void
passed n = flip const n passed n -- error: not-a-proof

throughImport :: SNat n -> Add n 'Z :~: n
throughImport n = addZero (spin n) -- error: not-a-proof

knot :: Void
knot = let (x, y) = (y, x) in x -- error: not-a-proof
