type family Ends a
type instance Ends [x] = Int

finishes :: a ~ [Ends a] => a -> Ends a -> Int
finishes _ x = x

type family Endless a
type instance Endless [x] = [Endless x]

neverFinishes :: a ~ [Endless a] => a -> [[Endless (Endless a)]]
neverFinishes x = x

defaults :: a ~ [Endless a] => a -> String
defaults x = show (2 ^ length x)
