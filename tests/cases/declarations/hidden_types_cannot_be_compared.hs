{-# LANGUAGE GADTs #-}
data Test r where
  Same :: Eq a => a -> a -> Test Bool
  deriving (Eq) -- error: cannot-derive
