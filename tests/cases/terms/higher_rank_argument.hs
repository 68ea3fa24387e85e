import Control.Monad.ST
import Data.STRef

both :: (forall a. a -> a) -> (Int, Bool)
both f = (f 1, f True)

annotated (f :: forall a. a -> a) = (f 'x', f ())

fine = (both id, annotated (\x -> x), runST $ newSTRef 'a' >>= readSTRef)

later :: Int -> forall a. Show a => a -> String
later n x = show n ++ show x

tooSpecial = both not -- error: caller-chooses
