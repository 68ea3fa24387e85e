echo = do
  line <- getLine
    putStrLn line -- error: bad-indentation

next x =
  let y = 1 -- error: missing-keyword
  y + x

first x:xs = x -- error: unexpected-syntax

data Wrap :: *->* -- error: unexpected-syntax

zero = 0
--| A comment for Haddock. -- error: unexpected-syntax
