noMonad :: Int
noMonad = do { let { x = 1 }; x + 1 }

total :: Monad m => m (a, b) -> m a
total action = do { (x, _) <- action; return x }

lazy :: Monad m => m (Maybe a) -> m a
lazy action = do { ~(Just x) <- action; return x }

partial :: Monad m => m (Maybe a) -> m a
partial action = do { Just x <- action; return x } -- error: missing-constraint
