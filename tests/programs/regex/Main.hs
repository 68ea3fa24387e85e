module Main where

import Control.Monad (forM_)
import Data.Map.Simple (Map)
import qualified Data.Map.Simple as Map
import Regex
import Regex.Syntax as Syntax hiding (nullable)

number :: Regex Int
number = read <$> some (oneOf ['0' .. '9'])

setting :: Regex (String, Int)
setting = (,) <$> some (oneOf ['a' .. 'z']) <* Syntax.char '=' <*> number

settings :: Regex (Map String Int)
settings = Map.fromList <$> many (setting <* optional (char ';'))

main :: IO ()
main = forM_ ["width=80;depth=3", "width="] $ \line ->
  case settings `match` line of
    Nothing    -> putStrLn ("cannot read " ++ show line)
    Just found -> print (found Map.!? "width", Map.size found, sum found, Regex.describe settings)
