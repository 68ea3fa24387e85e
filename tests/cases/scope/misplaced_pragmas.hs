data T a = T a

instance Eq a => Eq (T a) where
  {-# SPECIALISE instance Eq (T Int) #-}
  T a == T b = a == b

{-# SPECIALISE instance Eq (T Bool) #-} -- error: missing-definition

size :: T a -> Int
size _ = 1
{-# MINIMAL size #-} -- error: missing-definition
