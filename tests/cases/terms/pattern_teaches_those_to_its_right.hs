data Tag a where
  Flag :: Tag Bool

forwards :: Tag a -> a -> Int
forwards Flag True = 1
forwards Flag False = 0

guarded :: Tag a -> a -> Bool
guarded tag x | Flag <- tag = x

listed :: [Tag a] -> a -> [Bool]
listed tags x = [not x | Flag <- tags]

sequenced :: IO (Tag a) -> a -> IO Bool
sequenced action x = do { Flag <- action; return x }

backwards :: a -> Tag a -> Int
backwards True Flag = 1 -- error: caller-chooses
