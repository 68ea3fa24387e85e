-- completion/axiom_against_given.hs without the given T Int = S Int.
-- T [Int] still rewrites to [S Int], but nothing says what S Int is.

type S :: * -> *
forall a. S [a] = [S a]

type T :: * -> *
T Int = Int

convert :: T [Int] = S [Int] => T [Int] -> [Int]
convert x = x -- error: stuck-equality
