ones :: [Int]
ones = 1 Prelude.: ones -- error: unbound-name
