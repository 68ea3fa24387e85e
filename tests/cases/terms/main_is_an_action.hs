main = "hello" -- error: type-mismatch
