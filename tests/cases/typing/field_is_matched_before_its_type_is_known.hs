data Rep a where
  IntRep :: Rep Int
  PairRep :: Rep a -> Rep b -> Rep (a, b)

data Typed a = Typed a (Rep a)

isPair :: Typed a -> Bool
isPair (Typed (_, _) (PairRep _ _)) = True -- error: caller-chooses
isPair _ = False
