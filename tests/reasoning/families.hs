type family S a
type instance S [a] = [S a]

type family T a
type instance T Int = Int

type family R a

type family Same a b where
  Same a a = True
  Same a b = False

data Nat = Zero | Succ Nat

type family a + b where
  Zero + b = b
  Succ a + b = Succ (a + b)
