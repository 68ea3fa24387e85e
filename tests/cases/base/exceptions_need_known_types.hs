import Control.Exception

data Failure = Failure deriving Show
instance Exception Failure

data Wrapped a = Wrapped a deriving Show
instance Exception a => Exception (Wrapped a)

data Loose a = Loose a deriving Show
instance Show a => Exception (Loose a) -- error: missing-constraint

-- A match on SomeException brings no equality, so this needs no signature.
report = handle (\(SomeException e) -> putStrLn (displayException e)) (throwIO (Wrapped Failure))
