{-# LANGUAGE ExistentialQuantification #-}
data Pair a = Pair a a
data Hidden = forall a. Hidden a

member :: a -> [a] -> Bool
member x = any (== x) -- error: missing-constraint

clamp :: Show a => a -> String
clamp x
  | x < 0     = "0" -- error: missing-constraint
  | x == 1    = "one"
  | otherwise = show x

instance Show (Pair a) where
  show (Pair x y) = show x ++ show y -- error: missing-constraint

reveal :: Hidden -> String
reveal (Hidden x) = show x -- error: missing-constraint

twice :: m a -> m a
twice action = do -- error: missing-constraint
  _ <- action
  action
