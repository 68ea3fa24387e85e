greeting = “hello” -- error: invalid-character

difference a b = a – b -- error: invalid-character

name = 'Ada' -- error: invalid-literal

folder = "C:\Users" -- error: invalid-literal

farewell = "goodbye -- error: invalid-literal
