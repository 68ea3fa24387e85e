import Control.Monad.State

report :: StateT Int IO ()
report = do
  count <- get
  print count -- error: type-mismatch
  put (count + 1)
