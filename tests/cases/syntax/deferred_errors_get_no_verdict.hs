{-# OPTIONS_GHC -fdefer-type-errors #-} -- error: unsupported
answer :: Int
answer = missing
