import Prelude hiding (Monad (..))

class Monad m where
  return :: a -> m a
  (>>=) :: m a -> (a -> m b) -> m b

twice :: Monad m => m a -> m a
twice action = do -- error: missing-constraint
  _ <- action
  action
