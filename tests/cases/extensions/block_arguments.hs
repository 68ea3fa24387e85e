{-# LANGUAGE BlockArguments #-}
module BlockArguments where

import Control.Monad (forM_, when)

report :: [Int] -> IO ()
report numbers = when (null numbers) do
  forM_ numbers \number -> print number
  print if null numbers then 'a' else 'b'

applied :: Int
applied = do succ
  do 1 + 2
