type family Code a
type instance Code Char = Int

byEquation :: (Code a ~ Bool, a ~ Char) => a -> Code a -> Int
byEquation _ code = code

byGiven :: (Code a ~ Bool, a ~ Char) => a -> Code a -> Bool
byGiven _ code = code -- error: type-mismatch

leftmost :: ((a, a) ~ (Int, Bool)) => a -> Int
leftmost x = x
