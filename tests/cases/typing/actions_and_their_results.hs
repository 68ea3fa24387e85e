echo :: IO ()
echo = putStrLn getLine -- error: type-mismatch

ask :: IO String
ask = do
  line <- getLine
  reverse line -- error: type-mismatch

shout :: IO ()
shout = do
  line <- getLine
  loud <- line ++ "!" -- error: type-mismatch
  putStrLn loud

pureName :: String
pureName = do
  putStrLn "Name?" -- error: type-mismatch
  getLine

main :: Int
main = 3 -- error: type-mismatch
