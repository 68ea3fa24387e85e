module OnlyAPragmaIsMissing where

import Control.Monad (when)

newtype Age = Age {years :: Int} deriving stock Eq -- error: missing-extension
newtype Size = Size Int deriving stock Eq

greet = when True do putStrLn "hello" -- error: missing-extension

older Age {..} = years + 1 -- error: missing-extension

isEmpty :: [a] -> Bool
isEmpty (length -> 0) = True -- error: missing-extension
isEmpty _ = False

pattern Zero :: Int -- error: missing-extension
pattern Zero = 0

type role Box nominal -- error: missing-extension
data Box a = Box a

knot = do
  rec ones <- Just (1 : ones) -- error: missing-extension
  return ones
