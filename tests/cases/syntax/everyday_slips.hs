isZero n = if n = 0 then True else False -- error: unexpected-syntax

shout = do
  line <- getLine
  loud = line ++ "!" -- error: unexpected-syntax
  putStrLn loud

orZero m = case m of
  Nothing = 0 -- error: unexpected-syntax

magnitude n = -- error: unexpected-syntax
  | n < 0 = negate n
  | otherwise = n

echo = line <- getLine -- error: unexpected-syntax

size type = 1 -- error: unexpected-syntax

twice = mapM_ print do [1, 2] -- error: missing-extension

triple : Int -> Int -- error: unexpected-syntax

previous (n + 1) = n -- error: unexpected-syntax

print (isZero 1) -- error: unexpected-syntax

unfinished = 1 + -- error: unexpected-syntax

let limit = 10 -- error: unexpected-syntax
