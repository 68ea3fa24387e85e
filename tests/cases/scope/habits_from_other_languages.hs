differs x = x != 1 -- error: unbound-name

size :: [a] -> Int
Size [] = 0 -- error: unbound-name
Size (_ : xs) = 1 + Size xs

(width1, width2) = (size "a", size "b")
area = width3 -- error: unbound-name
