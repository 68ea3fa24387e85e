differs x = x != 1 -- error: unbound-name

size :: [a] -> Int
Size [] = 0 -- error: unbound-name
Size (_ : xs) = 1 + Size xs

(width1, width2) = (size "a", size "b")
area = width3 -- error: unbound-name

isEven n = n % 2 == 0 -- error: unbound-name

count :: proxy n -> Int
count _ = n -- error: unbound-name
