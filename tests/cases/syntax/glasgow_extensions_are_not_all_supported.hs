{-# OPTIONS_GHC -fglasgow-exts #-}
pairs = [(x, y) | x <- "ab" | y <- "cd"]
width = ?columns -- error: unsupported
