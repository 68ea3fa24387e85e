import Control.Monad.Error (ErrorT, runErrorT)
import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State
import qualified Control.Monad.State.Strict as Strict
import Control.Monad.Writer

type Eval = ReaderT [(String, Int)] (ExceptT String (StateT Int (Writer [String])))

variable :: String -> Eval Int
variable name = do
  modify (+ 1)
  tell [name]
  asks (lookup name) >>= maybe (throwError name) pure

old :: IO (Either String ())
old = runErrorT (liftIO (print 1) >> throwError "no" :: ErrorT String IO ())

-- The lazy and the strict module have two types.
mixed :: Strict.State Int a -> a
mixed action = evalState action 0 -- error: type-mismatch
