between n = 0 <= n <= 9 -- error: operator-precedence

negated n = n * -1 -- error: operator-precedence

mixed n = n + n <> n -- error: operator-precedence

scaled a b = map (a + b *) -- error: operator-precedence
