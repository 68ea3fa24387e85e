{-# OPTIONS_GHC -fglasgow-exts #-}
pairs = [(x, y) | x <- "ab" | y <- "cd"] -- error: unsupported
