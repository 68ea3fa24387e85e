{-# LANGUAGE StrictData #-}
data Pair = Pair Int ~Int

newtype Wrapped = Wrapped Pair

newtype Banged = Banged !Int -- error: invalid-newtype
