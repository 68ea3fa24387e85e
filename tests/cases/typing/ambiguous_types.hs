tidy :: String -> String
tidy text = show (read text) -- error: ambiguous-type

display = show -- error: ambiguous-type

main :: IO ()
main = print [] -- error: ambiguous-type
