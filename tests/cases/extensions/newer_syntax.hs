{-# LANGUAGE DeepSubsumption, GADTs, LambdaCase, OverloadedRecordDot, RankNTypes, TypeData #-}
type data Length = Zero | Succ Length

data Vec (n :: Length) a where
  Nil :: Vec Zero a
  Cons :: a -> Vec n a -> Vec (Succ n) a

pairs :: Vec n a -> Vec n b -> [(a, b)]
pairs = \cases
  Nil Nil -> []
  (Cons x xs) (Cons y ys) -> (x, y) : pairs xs ys

data Person = Person {name :: String, friend :: Person}

names :: [Person] -> [String]
names people = map (.friend.name) people ++ [person.name | person <- people]

deep :: Int -> forall a. a -> a
deep _ x = x

shallow :: (forall a. Int -> a -> a) -> Bool
shallow f = f 0 True

subsumed :: Bool
subsumed = shallow deep

age :: Person -> Int
age person = person.age -- error: missing-instance
