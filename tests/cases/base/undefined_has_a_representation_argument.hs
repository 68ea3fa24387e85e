right = [undefined @_ @Int, error @_ @Int "none", ($) @_ @Bool fromEnum True]

wrong = undefined @Int -- error: kind-mismatch
