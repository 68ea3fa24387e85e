type Printable a = (Show a, Num a)

constant :: Printable a => Int -- error: ambiguous-signature
constant = 1
