type family R a
type family S a
type family T a
type instance S [a] = [S a]
type instance T Int = Int

axiomAgainstGiven :: (T [Int] ~ S [Int], T Int ~ S Int) => T [Int] -> [Int]
axiomAgainstGiven x = x

withoutThePair :: T [Int] ~ S [Int] => T [Int] -> [Int]
withoutThePair x = x -- error: stuck-equality

givenAgainstGiven :: (T Bool ~ S Bool, T Bool ~ R Bool) => S Bool -> R Bool
givenAgainstGiven x = x

flattened :: (S [R Int] ~ s, R Int ~ Bool) => s -> [S Bool]
flattened x = x

data Tag a where
  Tag :: Tag (S Int)

signatureMeetsPattern :: a ~ T Int => Tag a -> S Int -> Int
signatureMeetsPattern Tag x = x

data Foo where
  K :: S a ~ T a => a -> S a -> (T a -> Int) -> Foo

packed :: Foo -> Int
packed (K _ x use) = use x
