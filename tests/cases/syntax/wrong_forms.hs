data Box Int = Box Int -- error: invalid-form

data colour = Red | Green -- error: invalid-form

data Answer = yes | No -- error: invalid-form

data Ord a => Sorted a = Sorted [a] -- error: invalid-form

data Some where
  Some :: Int -> forall a. a -> Some -- error: invalid-form

ask = do
  putStrLn "Your name?"
  name <- getLine -- error: invalid-form

limit = 10

import Data.Char -- error: invalid-form

-- What the broken declarations seem to bind draws no further errors.
favourite = (Red, No, Box 1, Sorted [ord 'a'])
