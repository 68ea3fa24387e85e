{-# LANGUAGE NoPolyKinds #-}

data Phantom a = Phantom

plain :: Phantom Int
plain = Phantom

higher :: Phantom Maybe -- error: too-few-type-arguments
higher = Phantom
