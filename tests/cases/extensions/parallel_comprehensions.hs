{-# LANGUAGE ParallelListComp #-}
module ParallelComprehensions where

numbered :: String -> [(Int, Char, Bool)]
numbered text = [(n, c, b) | n <- [1 ..], odd n | c <- text | b <- repeat True]

apart = [y | x <- "a" | y <- [x]] -- error: unbound-name

twice = [x | x <- "a" | x <- "b"] -- error: duplicate-name
